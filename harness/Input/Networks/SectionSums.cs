using GridMaint.Input.Tables;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

/// <summary>
/// Finds sums among the sections, whose customers would count twice and so lower FEC.
/// A row that has equipment or sections below it is real, whatever its name and numbers.
/// </summary>
internal sealed class SectionSums(List<Section> sections, UniqueNames names, ProblemList problems)
{
    private readonly HashSet<string> inUse = new(sections.Count);
    private bool hasWarnedOfIdle;

    public void Check(List<Asset> assets)
    {
        foreach (var section in sections)
            inUse.Add(section.Parent ?? "");
        foreach (var asset in assets)
            inUse.Add(asset.Section);
        if (sections.Exists(IsBare))
            CheckBareRows();
    }

    private bool IsBare(Section section) => !inUse.Contains(section.Name);

    private bool IsAlone(Section section) => section.Parent is null && IsBare(section);

    private void CheckBareRows()
    {
        var all = Tally.Of(sections);
        var connected = Tally.Of(sections.Where(section => !IsAlone(section)));
        var feeders = (connected == all ? [] : FeederTallies()).ToLookup(tally => tally.Customers);
        Tally above = default;
        Tally sinceLastSum = default;
        foreach (var (index, section) in sections.Index())
        {
            var isSum = false;
            if (IsAlone(section))
            {
                var below = Tally.Of(sections.Skip(index + 1).TakeWhile(next => !IsAlone(next)));
                var feeder = feeders[section.Customers].Take(1);
                isSum = JudgeAlone(section, [all.Without(section), connected, above, sinceLastSum, below, .. feeder]);
            }
            else if (IsBare(section))
            {
                isSum = JudgeChild(section, all.Without(section), sinceLastSum);
            }

            above = isSum ? above : above.With(section);
            sinceLastSum = isSum ? default : sinceLastSum.With(section);
        }
    }

    private bool JudgeAlone(Section section, List<Tally> groups)
    {
        var matching = groups.FindAll(group => group.HasCustomersOf(section));
        var hasOwnRate = section.BaseFailureRate > 0 && !matching.Exists(group => group.HasRateOf(section));
        if ((matching.Count > 0 && !hasOwnRate) || Synonyms.Means(section.Name, Synonyms.Sum))
            return Refuse(section);

        var isCalledSum = SumRows.IsCalledSum(section.Name);
        if (isCalledSum && groups.Exists(group => group.Customers == section.Customers))
            return Refuse(section);
        if (isCalledSum || matching.Count > 0 || groups.Exists(group => group.HasMeansOf(section)))
            WarnOfSum(section);
        else if (section is { BaseFailureRate: 0, Customers: > 0 })
            WarnOfIdle(section);
        return false;
    }

    private bool JudgeChild(Section section, Tally others, Tally sinceLastSum)
    {
        var sumsAll = others.HasCustomersOf(section);
        if (Synonyms.Means(section.Name, Synonyms.Sum))
            return Refuse(section);
        if ((sumsAll || sinceLastSum.HasCustomersOf(section)) && SumRows.IsCalledSum(section.Name))
            return Refuse(section);
        if (sumsAll)
            WarnOfSum(section);
        return false;
    }

    private List<Tally> FeederTallies()
    {
        var children = sections.ToLookup(section => section.Parent);
        var tallies = new List<Tally>();
        foreach (var head in children[null])
        {
            List<Section> feeder = [head];
            for (var index = 0; index < feeder.Count; index++)
                feeder.AddRange(children[feeder[index].Name]);
            if (feeder.Count > 1)
                tallies.Add(Tally.Of(feeder));
        }

        return tallies;
    }

    private bool Refuse(Section section)
    {
        var cause = $"The row {Names.Quote(section.Name)} looks like a sum, whose customers would count twice.";
        problems.Add(names.RowOf(section.Name), cause, "Delete it, or give it equipment if it is a section.");
        return true;
    }

    private void WarnOfSum(Section section)
    {
        var cause = $"The row {Names.Quote(section.Name)} has no equipment and may be a sum or mean, yet is read.";
        problems.Warn(names.RowOf(section.Name), cause, "If it is no section, delete it: its customers lower FEC.");
    }

    private void WarnOfIdle(Section section)
    {
        if (hasWarnedOfIdle)
            return;
        hasWarnedOfIdle = true;
        var cause = $"Nothing can interrupt the customers of {Names.Quote(section.Name)}, so they only lower FEC.";
        problems.Warn(names.RowOf(section.Name), cause, "Give it a parent or equipment, or delete it if it is a sum.");
    }

    private readonly record struct Tally(long Customers, double Rate, int Rows)
    {
        public static Tally Of(IEnumerable<Section> rows) =>
            rows.Aggregate(default(Tally), (sum, row) => sum.With(row));

        public Tally With(Section row) => new(Customers + row.Customers, Rate + row.BaseFailureRate, Rows + 1);

        public Tally Without(Section row) => new(Customers - row.Customers, Rate - row.BaseFailureRate, Rows - 1);

        public bool HasCustomersOf(Section row) => Rows > 1 && Customers > 0 && Customers == row.Customers;

        public bool HasMeansOf(Section row) =>
            Rows > 1 && Math.Abs((row.Customers * Rows) - Customers) < Rows && HasRateOf(row);

        public bool HasRateOf(Section row) =>
            SumRows.AreClose(row.BaseFailureRate, Rate) || SumRows.AreClose(row.BaseFailureRate * Rows, Rate);
    }
}
