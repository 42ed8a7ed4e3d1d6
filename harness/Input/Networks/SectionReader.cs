using System.Text.RegularExpressions;
using GridMaint.Input.Csv;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

internal static partial class SectionReader
{
    public static Dictionary<string, Section>? Read(CsvTable table, ProblemList problems)
    {
        var numbers = new CsvNumbers(table, "customers", "base_failure_rate");
        var names = new UniqueNames(table, "section");
        var sections = new Dictionary<string, Section>(Names.Comparer);
        var before = problems.Count;
        while (table.Read())
        {
            if (TotalRow().IsMatch(table.Text("section")))
                table.Refuse($"The row {Names.Quote(table.Text("section"))} looks like a sum, whose customers would count twice.", "Delete it, or rename it if it is a section.");
            else if (names.Take() is { } name)
                sections[name] = new Section(name, table.Text("parent") is { Length: > 0 } parent ? parent : null, numbers.Count("customers") ?? 0, numbers.Ratio("base_failure_rate") ?? 0);
        }

        if (table.HasLostRows)
            return null;
        if (problems.Count == before && sections.Values.All(section => section.Customers == 0))
            problems.Add(table.HeaderRow, "The network has no customers, so it has no FEC.", "Give each section the number of its own customers.");

        // Parents may come after their children, so they are matched last.
        foreach (var section in sections.Values.Where(section => section.Parent is not null).ToList())
        {
            if (!sections.TryGetValue(section.Parent!, out var parent))
                problems.Add(names.RowOf(section.Name), $"The parent {Names.Quote(section.Parent!)} is not a section.", $"{Names.Suggest(section.Parent!, sections.Keys)} Leave it empty at the head of a feeder.");
            sections[section.Name] = section with { Parent = parent?.Name };
        }

        ReportCycles(sections, names, problems);
        return sections.Count > 0 ? sections : null;
    }

    [GeneratedRegex("^(grand |sub-?)?(totals?|totais|sum|soma)( geral)?:?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TotalRow();

    private static void ReportCycles(Dictionary<string, Section> sections, UniqueNames names, ProblemList problems)
    {
        // Each section is stamped by the first walk to reach it. A walk that meets its own stamp has gone round.
        var stamps = new Dictionary<string, int>(sections.Count);
        foreach (var (walk, start) in sections.Keys.Index())
        {
            var name = start;
            while (name is not null && stamps.TryAdd(name, walk))
                name = sections[name].Parent;
            if (name is not null && stamps[name] == walk)
                problems.Add(names.RowOf(name), $"The section {Names.Quote(name)} is upstream of itself: its parents form a cycle.", "Leave the parent empty at the head of the feeder.");
        }
    }
}
