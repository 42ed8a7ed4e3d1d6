using GridMaint.Import.Tracing;
using GridMaint.Input;

namespace GridMaint.Import;

/// <summary>Finds the feeders and the conjunto that the user names, by id or else by name.</summary>
internal static class AreaChoice
{
    /// <summary>Their ids; null for all.</summary>
    public static HashSet<string>? Feeders(IReadOnlyList<string> typed, Circuits circuits, ProblemList problems)
    {
        var titles = circuits.Feeders.ToDictionary(feeder => feeder.Key, feeder => feeder.Value.Title);
        var chosen = new HashSet<string>();
        foreach (var name in typed)
        {
            if (Find(name, titles) is { } id)
            {
                chosen.Add(id);
                continue;
            }

            var remedy = Names.Suggest(name, titles.Keys);
            problems.Add(new("--feeder"), $"The filing has no feeder {Names.Quote(name)}.", remedy);
        }

        problems.ThrowIfAny();
        return typed.Count == 0 ? null : chosen;
    }

    /// <param name="typed">Null to take the only one that has traced customers.</param>
    /// <param name="customers">Of each conjunto on the chosen feeders.</param>
    /// <param name="circuits">For their names.</param>
    public static string Conjunto(string? typed, SortedDictionary<string, CustomerCount> customers, Circuits circuits)
    {
        var titles = customers.Keys.ToDictionary(id => id, id => circuits.ConjuntoTitles.GetValueOrDefault(id, ""));
        if (typed is null && customers.Keys.Where(id => customers[id].Traced > 0).ToList() is [var only])
            return only;
        if (typed is not null && Find(typed, titles) is { } found)
            return found;

        var cause = typed is null
            ? $"The feeders serve {customers.Count} conjuntos, and a FEC limit applies to each on its own."
            : $"The feeders serve no conjunto {Names.Quote(typed)}.";
        var lines = customers.Keys.Select(id => $"\n  {Title(id, titles[id])}: {Describe(customers[id])}");
        throw new InputException(new("--conjunto"), cause, $"Choose one with --conjunto ID:{string.Concat(lines)}");
    }

    /// <summary>"90 customers, none traced".</summary>
    public static string Describe(CustomerCount count)
    {
        var traced = count.Traced == 0 ? ", none traced" : $", {count.Traced:N0} traced";
        return Plural.Of(count.Customers, "customer") + (count.Traced == count.Customers ? "" : traced);
    }

    /// <summary>"12722 (TAPEJARA)".</summary>
    public static string Title(string id, string name)
    {
        var shown = id.Length > 0 ? id : "''";
        return Names.Printable(name.Length > 0 ? $"{shown} ({name})" : shown);
    }

    private static string? Find(string typed, Dictionary<string, string> titles)
    {
        typed = Names.Clean(typed);
        if (titles.ContainsKey(typed))
            return typed;
        var alike = titles.Keys.Where(id => Names.Comparer.Equals(id, typed) || Synonyms.Means(titles[id], typed));
        return alike.ToList() is [var only] ? only : null;
    }
}
