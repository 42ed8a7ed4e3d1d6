using GridMaint.Experiments;
using GridMaint.Import.Tracing;
using GridMaint.Input;

namespace GridMaint.Import;

/// <summary>What the import prints: what it found, what it left out, and what to do next.</summary>
internal sealed class ImportSummary(ImportedNetwork imported, ImportFolder folder, Terminal terminal)
{
    private const int SubjectsListed = 3;

    private readonly Area area = imported.Area;
    private readonly double fec = NoMaintenance.FecToday(imported.Network);

    /// <summary>One line for all the notes of a kind.</summary>
    public static string Describe(IGrouping<ImportIssue, (Note Note, long Count)> kind)
    {
        var line = $"{kind.Key.Description}: {kind.Sum(entry => entry.Count):N0}";
        var subjects = kind.Select(entry => entry.Note.Subject).Where(subject => subject.Length > 0).ToList();
        if (subjects.Count == 0)
            return line;
        var named = Names.Printable(string.Join(", ", subjects.Take(SubjectsListed)));
        return subjects.Count > SubjectsListed ? $"{line}, such as {named}" : $"{line}, at {named}";
    }

    /// <summary>The customers who are not traced, such as "12.5%". It is never rounded to none.</summary>
    public static string LostShare(CustomerCount count) =>
        $"{Math.Max(0.01, 100.0 * (count.Customers - count.Traced) / count.Customers):0.##}%";

    public void Write()
    {
        WriteFeeders();
        WriteEquipment();
        WriteNotes();
        WriteFec();
        WriteNextSteps();
    }

    private static string Show(double? fec, string otherwise) => fec is null ? otherwise : $"{fec:0.000000}";

    private void WriteFeeders()
    {
        var feeders = area.Zones.Count(zone => zone.Parent is null && zone.Feeder != Feeder.Substation);
        var name = imported.Circuits.ConjuntoTitles.GetValueOrDefault(area.Conjunto, "");
        var title = area.Conjunto.Length > 0 ? $"conjunto {AreaChoice.Title(area.Conjunto, name)}" : "the filing";
        var counts = $"{Plural.Of(feeders, "feeder")}, {Plural.Of(area.Total.Traced, "active customer")}";
        terminal.Print($"Imported {(area.IsWholeConjunto ? "" : "from ")}{title}: {counts}.");
        var lost = $"{area.Total.Customers - area.Total.Traced:N0} of {area.Total.Customers:N0} active customers";
        if (area.Total.Traced < area.Total.Customers)
            terminal.Print($"{lost} ({LostShare(area.Total)}) could not be traced, and are not in the network.");
        else
            terminal.Print("Every active customer was traced.");
    }

    private void WriteFeederFec(FeederFec feeder)
    {
        var title = AreaChoice.Title(feeder.Id, imported.Circuits.Feeders.GetValueOrDefault(feeder.Id)?.Title ?? "");
        var figures = $"recorded {Show(feeder.Count.RecordedFec, "none")}, model {Show(feeder.Model, "none")}";
        terminal.Print($"  {title}: {AreaChoice.Describe(feeder.Count)}; {figures}");
        if (imported.Match != RateMatch.Feeders || feeder.Model is null)
            return;
        if (feeder.Count.RecordedFec is null)
            terminal.Print("    It has no recorded FEC, so it keeps the example rates.");
        else if (feeder.RateFactor < 1)
            terminal.Print($"    Matched by multiplying its rates by {feeder.RateFactor:0.000000}.");
        else
            terminal.Print($"    Matched by a base rate of {feeder.BaseRate:0.000000}, which no plan changes.");
    }

    private void WriteEquipment()
    {
        var network = imported.Network;
        var quantities = network.Assets.ToLookup(asset => asset.Type, asset => asset.Quantity);
        string Count(string type) => Plural.Of((long)quantities[type].Sum(), type);

        var spans = area.Zones.Sum(zone => zone.Elements.Count(element => element.Kind == ElementKind.Span));
        var devices = area.Zones.Count(zone => zone.Device is { Kind: < ElementKind.Transformer });
        var kilometres = quantities[ExampleCatalogue.Line].Sum();
        terminal.Print($"{Plural.Of(spans, "span")} of {kilometres:N3} km in all, on {Count(ExampleCatalogue.Pole)}");
        var ofOthers = quantities[ExampleCatalogue.CustomerTransformer].Count();
        var transformers = Plural.Of(ofOthers + quantities[ExampleCatalogue.Transformer].Count(), "transformer");
        terminal.Print($"{transformers}, {ofOthers:N0} of them of other owners; {Count(ExampleCatalogue.Regulator)}");
        terminal.Print($"{Plural.Of(devices, "closed protective device")}, with {Count(ExampleCatalogue.Recloser)}");
        terminal.Print($"{Plural.Of(network.Sections.Count, "section")}, {Plural.Of(network.Assets.Count, "asset")}");
    }

    private void WriteNotes()
    {
        var kinds = imported.Notes.GroupBy(entry => entry.Note.Issue).ToLookup(kind => kind.Key.IsRoutine);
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
        terminal.Print($"Recorded FEC: {Show(area.Total.RecordedFec, "not in the filing")}");
        terminal.Print($"Model's FEC:  {imported.ExampleFec:0.000000} in year 0, at the example rates");
        imported.Feeders.ForEach(WriteFeederFec);
        var factor = fec / imported.ExampleFec;
        if (imported.Match == RateMatch.Recorded)
            terminal.Print($"The rates are multiplied by {factor:0.000000}, for an FEC of {fec:0.000000}.");
        else if (imported.Match == RateMatch.Feeders)
            terminal.Print($"With its feeders matched, the model's FEC is {fec:0.000000}.");
        else if (area.Total.RecordedFec > 0)
            terminal.Print("The example rates do not give the recorded FEC. --match-feeders adjusts each feeder.");
        if (!area.IsWholeConjunto)
            terminal.Print("These are for the chosen feeders alone; ANEEL's limit is for the whole conjunto.");
    }

    private void WriteNextSteps()
    {
        terminal.Print("");
        terminal.Print(
            "The rates, costs and multipliers in types.csv and actions.csv are example values, as no filing has any. "
            + "Poles, regulators and reclosers have a rate of 0. Put in your own values before you act on a plan.");
        terminal.Print($"Wrote the network {folder.Folder} and a manifest. Compare limits, or plan for today's FEC:");

        var limit = Math.Ceiling(fec * 100) / 100;
        var terms = $"--horizon 5 --fec-limit {limit:0.00} --interest-rate 10%";
        terminal.Out.WriteLine($"  gridmaint run {Terminal.AsOneWord(folder.Manifest)}");
        terminal.Out.WriteLine($"  gridmaint solve {Terminal.AsOneWord(folder.Folder)} {terms} --plan plan.csv");
    }
}
