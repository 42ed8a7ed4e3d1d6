using GridMaint.Input;

namespace GridMaint.Import.Layers;

/// <summary>A layer of the BDGD, by its present name and then its older ones.</summary>
/// <param name="Holds">For messages.</param>
/// <param name="IfAbsent">What follows from a filing's lack of it; null if that is not worth a warning.</param>
/// <param name="Spellings">Its names.</param>
internal sealed record Layer(string Holds, string? IfAbsent, params string[] Spellings)
{
    public static readonly Layer Feeders = new("feeders", null, "CTMT");
    public static readonly Layer Spans = new("spans", null, "SSDMT");
    public static readonly Layer Transformers = new("transformers", null, "UNTRMT", "UNTRD");
    public static readonly Layer LowVoltageCustomers = new("low-voltage customers", null, "UCBT_tab", "UCBT");
    public static readonly Layer Switches = new("switches", "only transformers start sections", "UNSEMT");
    public static readonly Layer Regulators = new("regulators", "none is imported", "UNREMT");
    public static readonly Layer Capacitors = new("capacitors", null, "UNCRMT");
    public static readonly Layer Supports = new("supports", "no poles are imported", "PONNOT");
    public static readonly Layer Conjuntos = new("conjuntos", "they are known by their ids alone", "CONJ");

    public static readonly Layer MediumVoltageCustomers =
        new("medium-voltage customers", "none is counted", "UCMT_tab", "UCMT");

    public string Name => Spellings[0];
}

/// <summary>A distributor's filing with ANEEL, in whichever form the user has it.</summary>
internal sealed class Filing(ILayerSource source, ProblemList problems, CancellationToken cancellation)
{
    public static readonly string[] MonthlyInterruptions =
        [.. Enumerable.Range(1, 12).Select(month => $"FIC_{month:00}")];

    // No other column leaves a geodatabase, so nothing that identifies a customer is even read.
    private static readonly string[] NetworkColumns =
    [
        "COD_ID", "NOME", "NOM", "PAC_INI", "PAC", "PAC_1", "PAC_2", "PN_CON_1", "PN_CON_2", "COMP",
        "TIP_UNID", "P_N_OPE", "TIP_PN", "POS", "SIT_ATIV", "CTMT", "CONJ",
    ];

    private static readonly string[] CustomerColumns =
        ["UNI_TR_MT", "UNI_TR_D", "PAC", "SEMRED", "SIT_ATIV", "CTMT", "CONJ", "FIC", .. MonthlyInterruptions];

    public Location Where => new(source.Path);

    /// <summary>The layer and line of each row that was too broken to read.</summary>
    public List<string> BadRows { get; } = [];

    /// <exception cref="InputException">It is no filing, or lacks a layer that is needed.</exception>
    public static Filing Open(string written, ProblemList problems, CancellationToken cancellation)
    {
        const string Remedy = "Name a .gdb.zip file, a .gdb folder, or a folder with a CSV file for each layer.";
        var path = UserPath.Resolve("", written);
        if (!Path.Exists(path))
            throw new InputException(new("SOURCE"), $"There is no file or folder {Names.Quote(written)}.", Remedy);
        var folder = new CsvFolder(path);
        var geodatabase = folder.Find(Layer.Feeders.Name).Count > 0 ? null : Geodatabase.At(path);
        if (geodatabase is null && !Directory.Exists(path))
            throw new InputException(new(path), "This is not a filing.", Remedy);

        var source = (ILayerSource?)geodatabase ?? folder;
        Layer[] needed = [Layer.Feeders, Layer.Spans, Layer.Transformers, Layer.LowVoltageCustomers];
        var missing = Array.FindAll(needed, layer => layer.Spellings.All(name => source.Find(name).Count == 0));
        if (missing.Length == 0)
            return new Filing(source, problems, cancellation);
        var list = string.Join(", ", missing.Select(layer => $"{layer.Name} ({layer.Holds})"));
        throw new InputException(new(path), $"These layers are missing: {list}.", Remedy);
    }

    /// <summary>Null, with a warning, for an optional layer that the filing lacks.</summary>
    public LayerReader? Read(Layer layer)
    {
        if (Choose(layer) is not { } found)
            return null;
        var isCustomers = layer == Layer.LowVoltageCustomers || layer == Layer.MediumVoltageCustomers;
        var stream = source.Open(found, isCustomers ? CustomerColumns : NetworkColumns);
        return new LayerReader(stream, line => BadRows.Add($"{found} line {line}"), cancellation);
    }

    private string? Choose(Layer layer)
    {
        var bySpelling = layer.Spellings.Select(source.Find).Where(found => found.Count > 0).ToList();
        if (bySpelling.Count == 0)
        {
            var cause = $"There is no layer {layer.Name} ({layer.Holds}), so {layer.IfAbsent}.";
            if (layer.IfAbsent is not null)
                problems.Warn(Where, cause, "Export it too if the filing has it.");
            return null;
        }

        if (bySpelling[0] is not [var chosen])
        {
            var cause = $"{string.Join(" and ", bySpelling[0])} are each named for the layer {layer.Name}.";
            throw new InputException(Where, cause, "Keep one filing in each folder.");
        }

        foreach (var other in bySpelling.Skip(1).SelectMany(found => found))
            problems.Warn(Where, $"{other} is not read: {chosen} holds the {layer.Holds}.", "Check that it does.");
        return chosen;
    }
}
