using GridMaint.Import.Tracing;
using GridMaint.Input;

namespace GridMaint.Import;

/// <summary>What the import prints: what it found, what it left out, and what to do next.</summary>
internal sealed class ImportSummary(ImportedNetwork imported, ImportFolder folder, Terminal terminal)
{
    private const int FeedersListed = 12;
    private const int SubjectsListed = 3;

    private readonly Area area = imported.Area;

    /// <summary>One line for all the notes of a kind.</summary>
    public static string Describe(IGrouping<Oddity, (Note Note, long Count)> kind)
    {
        var line = $"{kind.Key.Description}: {kind.Sum(entry => entry.Count):N0}";
        var subjects = kind.Select(entry => entry.Note.Subject).Where(subject => subject.Length > 0).ToList();
        if (subjects.Count == 0)
            return line;
        var named = Names.Printable(string.Join(", ", subjects.Take(SubjectsListed)));
        return subjects.Count > SubjectsListed ? $"{line}, such as {named}" : $"{line}, at {named}";
    }

    public void Write()
    {
        WriteFeeders();
        WriteEquipment();
        WriteNotes();
        WriteFec();
        WriteNextSteps();
    }

    private void WriteFeeders()
    {
        var feeders = area.Zones.GroupBy(zone => zone.Feeder).ToList();
        var conjunto = Choice.Title(area.Conjunto, imported.ConjuntoName);
        var title = area.Conjunto.Length > 0 ? $"conjunto {conjunto}" : "the filing";
        var counts = $"{Plural.Of(feeders.Count, "feeder")}, {Plural.Of(area.Total.Customers, "active customer")}";
        terminal.Print($"Imported {(area.IsWholeConjunto ? "" : "from ")}{title}: {counts}.");
        foreach (var feeder in feeders.Take(FeedersListed))
        {
            var customers = feeder.Sum(zone => area.Customers.GetValueOrDefault(zone));
            terminal.Print($"  {Choice.Title(feeder.Key.Id, feeder.Key.Title)}: {Plural.Of(customers, "customer")}");
        }

        if (feeders.Count > FeedersListed)
            terminal.Print($"  and {feeders.Count - FeedersListed:N0} more");
    }

    private void WriteEquipment()
    {
        var network = imported.Network;
        var quantities = network.Assets.ToLookup(asset => asset.Type, asset => asset.Quantity);
        string Count(string type) => Plural.Of((long)quantities[type].Sum(), type);

        var spans = area.Zones.Sum(zone => zone.Elements.Count(element => element.Kind == ElementKind.Span));
        var devices = area.Zones.Count(zone => zone.Device is { Kind: not ElementKind.Transformer });
        var kilometres = quantities[ExampleCatalogue.Line].Sum();
        terminal.Print($"{Plural.Of(spans, "span")} of {kilometres:N3} km in all, on {Count(ExampleCatalogue.Pole)}");
        terminal.Print($"{Count(ExampleCatalogue.Transformer)}, {Count(ExampleCatalogue.Regulator)}");
        terminal.Print($"{Plural.Of(devices, "closed protective device")}, with {Count(ExampleCatalogue.Recloser)}");
        terminal.Print($"{Plural.Of(network.Sections.Count, "section")}, {Plural.Of(network.Assets.Count, "asset")}");
    }

    private void WriteNotes()
    {
        var kinds = imported.Notes.GroupBy(entry => entry.Note.Oddity).ToLookup(kind => kind.Key.IsRoutine);
        foreach (var kind in kinds[true])
            terminal.Print(Describe(kind));
        foreach (var kind in kinds[false])
            terminal.Warn(Describe(kind));
        if (imported.Notes.Count > 0)
            terminal.Print($"All of these are listed in {folder.Notes}.");
    }

    private void WriteFec()
    {
        terminal.Print("");
        var recorded = imported.RecordedFec is { } fec ? $"{fec:0.000000}" : "not in the filing";
        terminal.Print($"Recorded FEC: {recorded}");
        terminal.Print($"Model's FEC:  {imported.ExampleFec:0.000000} in year 0, at the example rates");
        if (imported.RateFactor is { } factor)
            terminal.Print($"The rates are multiplied by {factor:0.000000}, which makes it {imported.Fec:0.000000}.");
        else if (imported.RecordedFec > 0)
            terminal.Print("The record counts other faults too. --match-recorded scales the rates to agree.");
        if (!area.IsWholeConjunto)
            terminal.Print("Both are for the chosen feeders alone; ANEEL's limit is for the whole conjunto.");
    }

    private void WriteNextSteps()
    {
        terminal.Print("");
        terminal.Print(
            "The rates, costs and multipliers in types.csv and actions.csv are example values, as no filing has any. "
            + "Poles, regulators and reclosers have a rate of 0. Put in your own before you act on a plan.");
        terminal.Print($"Wrote the network {folder.Folder} and a manifest. Study some limits, or hold today's FEC:");

        var limit = Math.Ceiling(imported.Fec * 100) / 100;
        var terms = $"--horizon 5 --fec-limit {limit:0.00} --interest-rate 10%";
        terminal.Out.WriteLine($"  gridmaint run {Terminal.AsOneWord(folder.Manifest)}");
        terminal.Out.WriteLine($"  gridmaint solve {Terminal.AsOneWord(folder.Folder)} {terms} --plan plan.csv");
    }
}
