using GridMaint.Input.Tables;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

internal sealed class SectionReader(Table table)
{
    private static readonly Column Name = new("section") { IfEmpty = "Name it, or delete the row if it is a sum." };
    private static readonly Column Parent = new("parent") { IfUnknown = "Leave it empty at the head of a feeder." };
    private static readonly Column Customers = new("customers", Measure.Count)
    {
        DashIsZero = true,
        AddsUp = true,
        Noun = "number of customers",
        IfEmpty = "Write 0 if the section has none of its own.",
    };

    private static readonly Column BaseRate = new("base_failure_rate", Measure.Rate)
    {
        DashIsZero = true,
        IfEmpty = "Write 0 if all of the section's failures come from its equipment.",
    };

    public static readonly TableSchema Schema = new("sections", Name, Parent, Customers, BaseRate);

    private readonly Dictionary<string, Section> sections = new(table.ColumnMap.Header.Sheet.RowCount, Names.Comparer);

    public UniqueNames SectionNames { get; } = new(table, Name);

    /// <summary>Null if any may be missing.</summary>
    public Dictionary<string, Section>? Read(Predicate<string> hasEquipment)
    {
        var problemsBefore = table.Problems.Count;
        ReadRows(hasEquipment);
        if (table.HasLostRows)
            return null;
        if (table.Problems.Count == problemsBefore && sections.Values.All(section => section.Customers == 0))
        {
            const string Remedy = "Give each section the number of its own customers.";
            table.Problems.Add(table.HeaderRow, "The network has no customers, so it has no FEC.", Remedy);
        }

        ReportCycles();
        return sections.Count > 0 ? sections : null;
    }

    private void ReadRows(Predicate<string> hasEquipment)
    {
        // Parents may come after their children, so the names are gathered first.
        var names = new Dictionary<string, string>(table.ColumnMap.Header.Sheet.RowCount, Names.Comparer);
        foreach (var name in table.ColumnMap.DataRows.Select(NameOn))
            names.TryAdd(name, name);
        names.Remove("");

        var sums = names.Keys.Any(SumName.IsIn) ? FindSums(hasEquipment, names) : [];
        var parents = new Field(table, Parent);
        var customers = new NumberField(table, Customers);
        var rates = new NumberField(table, BaseRate);
        foreach (var _ in table.Rows(cannotBeData: row => sums.Contains(row.Line) || NameOn(row) == ""))
        {
            if (SectionNames.Take() is not { } name)
                continue;
            var count = (long)(customers.Number() ?? 0);
            sections[name] = new Section(name, ReadParent(parents, names), count, rates.Number() ?? 0);
        }

        QuantityReader.CompareUnits(rates, []);
    }

    private string NameOn(Row row) => row[table.ColumnMap.IndexOf(Name)].Text;

    private string ParentOn(Row row) => row[table.ColumnMap.IndexOf(Parent)].Text;

    /// <summary>Of the bare rows with a sum's name, those that have no parent or add up other rows.</summary>
    private HashSet<long> FindSums(Predicate<string> hasEquipment, Dictionary<string, string> names)
    {
        var rows = table.ColumnMap.DataRows;
        var parents = rows.Select(ParentOn).ToHashSet(Names.Comparer);
        bool IsBare(string name) => name == "" || (!parents.Contains(name) && !hasEquipment(name));

        var candidates = rows.Where(row => table.IsCalledSum(row) && IsBare(NameOn(row)));
        var withoutParent = candidates.Where(row => MeansNoParent(ParentOn(row), names)).Select(row => row.Line);
        return [.. withoutParent, .. SumRows.AmongSections(table, Customers, [.. candidates.Select(row => row.Line)])];
    }

    private static bool MeansNoParent(string written, Dictionary<string, string> names) =>
        !names.ContainsKey(written) && (WrittenNumber.IsBlank(written) || Synonyms.Means(written, "none"));

    private static string? ReadParent(Field parents, Dictionary<string, string> names)
    {
        if (MeansNoParent(parents.Cell.Text, names))
            return null;
        return parents.TryFind(names, "is not a section", out var parent) ? parent : null;
    }

    private void ReportCycles()
    {
        // Each section is stamped by the first walk to reach it. A walk that meets its own stamp has gone round.
        var stamps = new Dictionary<string, int>(sections.Count);
        var walk = 0;
        foreach (var start in sections.Keys)
        {
            walk++;
            var name = start;
            while (name is not null && stamps.TryAdd(name, walk))
                name = sections[name].Parent;
            if (name is null || stamps[name] != walk)
                continue;
            var cause = $"The section {Names.Quote(name)} is upstream of itself: its parents form a cycle.";
            table.Problems.Add(SectionNames.RowOf(name), cause, "Leave the parent empty at the head of the feeder.");
        }
    }
}
