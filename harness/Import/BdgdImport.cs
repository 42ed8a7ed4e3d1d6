using GridMaint.Experiments;
using GridMaint.Import.Layers;
using GridMaint.Import.Tracing;
using GridMaint.Input;
using GridMaint.Solvers;

namespace GridMaint.Import;

/// <summary>What the example rates are made to agree with.</summary>
internal enum RateMatch
{
    None,

    /// <summary>The recorded FEC of the whole area, by one factor on all rates.</summary>
    Recorded,

    /// <summary>That of each feeder.</summary>
    Feeders,
}

/// <param name="Source">A geodatabase, or a folder of layers as CSV files.</param>
/// <param name="Conjunto">Null if the filing is expected to have only one.</param>
/// <param name="Feeders">Empty for all.</param>
/// <param name="Match">What to do with the failure rates.</param>
internal sealed record ImportRequest(string Source, string? Conjunto, IReadOnlyList<string> Feeders, RateMatch Match);

/// <summary>A network made from a filing, and all that its user should know about it.</summary>
internal sealed record ImportedNetwork
{
    public required Network Network { get; init; }

    public required Area Area { get; init; }

    public required Circuits Circuits { get; init; }

    public required List<FeederFec> Feeders { get; init; }

    public required List<(Note Note, long Count)> Notes { get; init; }

    public required RateMatch Match { get; init; }

    /// <summary>In year 0, at the example rates.</summary>
    public required double ExampleFec { get; init; }
}

/// <summary>From the BDGD, the database that each Brazilian distributor files with ANEEL, to a network.</summary>
internal static class BdgdImport
{
    public static ImportedNetwork Run(ImportRequest request, ProblemList problems, CancellationToken cancellation)
    {
        var filing = Filing.Open(request.Source, problems, cancellation);
        var issues = new IssueCounter();
        var reader = new CircuitReader(filing, issues);
        var circuits = reader.Circuits;
        reader.ReadFeeders();
        var chosenFeeders = AreaChoice.Feeders(request.Feeders, circuits, problems);
        reader.ReadEquipment();
        var map = new Tracer(circuits, issues).Trace();
        var counts = new CustomerCounter(filing, circuits, map, issues).Count();
        filing.BadRows.ForEach(row => issues.Add(ImportIssue.BadRow, row, new Place("", "")));

        var customers = CustomersByConjunto(counts, chosenFeeders);
        if (customers.Values.All(count => count.Traced == 0))
            throw NothingTraced(filing, "", issues.About(place => chosenFeeders?.Contains(place.Feeder) != false));
        var area = new Area(AreaChoice.Conjunto(request.Conjunto, customers, circuits), chosenFeeders);
        area.Fill(counts, map.Zones, issues);
        var inventory = new Inventory(area, circuits);
        if (area.Total.Traced == 0 || inventory.Assets.Count == 0)
        {
            var count = $"The conjunto {Names.Quote(area.Conjunto)} has {AreaChoice.Describe(area.Total)}. ";
            throw NothingTraced(filing, count, issues.About(area.Concerns));
        }

        var example = NetworkOf(inventory, rateFactor: 1);
        var exampleFec = NoMaintenance.FecToday(example);
        var feeders = FeederFec.Of(area, inventory, example);
        CheckMatch(request.Match, area.Total.RecordedFec, exampleFec);
        return new ImportedNetwork
        {
            Network = request.Match switch
            {
                RateMatch.Recorded => NetworkOf(inventory, area.Total.RecordedFec!.Value / exampleFec),
                RateMatch.Feeders => FeederFec.Match(feeders, inventory, example),
                RateMatch.None => example,
            },
            Area = area,
            Circuits = circuits,
            Feeders = feeders,
            Notes = issues.About(request.Conjunto is null ? area.MayBeOnChosenFeeders : area.Concerns),
            Match = request.Match,
            ExampleFec = exampleFec,
        };
    }

    private static SortedDictionary<string, CustomerCount> CustomersByConjunto(
        Dictionary<CustomerGroup, CustomerCount> counts, HashSet<string>? feeders)
    {
        var customers = new SortedDictionary<string, CustomerCount>(StringComparer.Ordinal);
        foreach (var ((_, (feeder, conjunto)), count) in counts)
        {
            if (feeders?.Contains(feeder) != false)
                customers[conjunto] = customers.GetValueOrDefault(conjunto) + count;
        }

        return customers;
    }

    private static InputException NothingTraced(Filing filing, string opening, List<(Note Note, long Count)> notes)
    {
        var lines = notes.GroupBy(entry => entry.Note.Issue).Select(kind => $"\n  {ImportSummary.Describe(kind)}");
        return new InputException(
            filing.Where,
            $"{opening}No equipment with active customers can be traced from a feeder's head.",
            $"Check that the layers are of one filing, and that PAC_INI in CTMT names a node.{string.Concat(lines)}");
    }

    private static Network NetworkOf(Inventory inventory, double rateFactor) =>
        new(ExampleCatalogue.WithRatesTimes(rateFactor), inventory.Sections, inventory.Assets);

    private static void CheckMatch(RateMatch match, double? recordedFec, double modelFec)
    {
        const string Remedy = "Leave it out, and put your own rates in types.csv.";
        var flag = new Location(match == RateMatch.Feeders ? "--match-feeders" : "--match-recorded");
        if (match != RateMatch.None && recordedFec is not > 0)
            throw new InputException(flag, "The filing records no interruptions (FIC) for these customers.", Remedy);
        if (match == RateMatch.Recorded && modelFec == 0)
            throw new InputException(flag, "No line or transformer supplies these customers.", Remedy);
    }
}
