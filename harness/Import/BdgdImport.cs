using GridMaint.Experiments;
using GridMaint.Import.Layers;
using GridMaint.Import.Tracing;
using GridMaint.Input;
using GridMaint.Solvers;

namespace GridMaint.Import;

/// <param name="Source">A geodatabase, or a folder of layers as CSV files.</param>
/// <param name="Conjunto">Null if the filing is expected to have only one.</param>
/// <param name="Feeders">Empty for all.</param>
/// <param name="MatchRecorded">Whether to scale the failure rates until the model's FEC is the recorded one.</param>
internal sealed record ImportRequest(
    string Source, string? Conjunto, IReadOnlyList<string> Feeders, bool MatchRecorded);

/// <summary>A network made from a filing, and all that its user should know about it.</summary>
internal sealed record ImportedNetwork
{
    public required Network Network { get; init; }

    public required Area Area { get; init; }

    public required string ConjuntoName { get; init; }

    public required List<(Note Note, long Count)> Notes { get; init; }

    /// <summary>Null if the filing does not count interruptions.</summary>
    public required double? RecordedFec { get; init; }

    /// <summary>In year 0, at the example rates.</summary>
    public required double ExampleFec { get; init; }

    /// <summary>What the example rates were multiplied by, if they were matched to the record.</summary>
    public required double? RateFactor { get; init; }

    public double Fec => ExampleFec * (RateFactor ?? 1);
}

/// <summary>From the BDGD, the database that each Brazilian distributor files with ANEEL, to a network.</summary>
internal static class BdgdImport
{
    public static ImportedNetwork Run(ImportRequest request, ProblemList problems, CancellationToken cancellation)
    {
        var filing = Filing.Open(request.Source, problems, cancellation);
        var notes = new Notes();
        var reader = new CircuitReader(filing, notes);
        var circuits = reader.Circuits;
        reader.ReadFeeders();
        var feeders = Choice.Feeders(request.Feeders, circuits, problems);
        reader.ReadEquipment();
        problems.ThrowIfAny();

        var map = new Tracer(circuits, notes).Trace();
        var census = new Census(filing, circuits, map, notes);
        census.Take();
        problems.ThrowIfAny();

        var customers = CustomersByConjunto(census, feeders);
        if (customers.Count == 0)
            throw NothingTraced(filing, notes, feeders);
        var conjunto = Choice.Conjunto(request.Conjunto, customers, circuits);
        var area = new Area(conjunto, feeders, map.Zones, census, notes);
        var inventory = new Inventory(area, circuits);
        if (inventory.Assets.Count == 0)
            throw NothingTraced(filing, notes, feeders);

        var example = NetworkOf(inventory, rateFactor: 1);
        var exampleFec = NoMaintenance.FecToday(example);
        double? recordedFec = census.HasInterruptions ? (double)area.Total.Interruptions / area.Total.Customers : null;
        double? factor = request.MatchRecorded ? MatchingFactor(recordedFec, exampleFec) : null;
        return new ImportedNetwork
        {
            Network = factor is null ? example : NetworkOf(inventory, factor.Value),
            Area = area,
            ConjuntoName = circuits.ConjuntoTitles.GetValueOrDefault(conjunto, ""),
            Notes = notes.About(request.Conjunto is null ? area.MayBeOnChosenFeeders : area.Concerns),
            RecordedFec = recordedFec,
            ExampleFec = exampleFec,
            RateFactor = factor,
        };
    }

    private static SortedDictionary<string, long> CustomersByConjunto(Census census, HashSet<string>? feeders)
    {
        var customers = new SortedDictionary<string, long>(StringComparer.Ordinal);
        foreach (var ((zone, conjunto), tally) in census.Tallies)
        {
            if (feeders?.Contains(zone.Feeder.Id) != false)
                customers[conjunto] = customers.GetValueOrDefault(conjunto) + tally.Customers;
        }

        return customers;
    }

    private static InputException NothingTraced(Filing filing, Notes notes, HashSet<string>? feeders)
    {
        var relevant = notes.About(place => feeders?.Contains(place.Feeder) != false);
        var lines = relevant.GroupBy(entry => entry.Note.Oddity).Select(kind => $"\n  {ImportSummary.Describe(kind)}");
        return new InputException(
            filing.Where,
            "No equipment with active customers can be traced from a feeder's head.",
            $"Check that the layers are of one filing, and that PAC_INI in CTMT names a node.{string.Concat(lines)}");
    }

    private static Network NetworkOf(Inventory inventory, double rateFactor) =>
        new(ExampleCatalogue.WithRatesTimes(rateFactor), inventory.Sections, inventory.Assets);

    private static double MatchingFactor(double? recordedFec, double modelFec)
    {
        if (recordedFec > 0 && modelFec > 0)
            return recordedFec.Value / modelFec;
        var cause = modelFec > 0
            ? "The filing records no interruptions (FIC_01 to FIC_12) for these customers."
            : "No line or transformer supplies these customers, so there is no rate to scale.";
        throw new InputException(new("--match-recorded"), cause, "Leave it out, and put your own rates in types.csv.");
    }
}
