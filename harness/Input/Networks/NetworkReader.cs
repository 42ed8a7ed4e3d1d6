using GridMaint.Experiments;
using GridMaint.Input.Csv;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

internal static class NetworkReader
{
    /// <summary>Reads a network named on the command line.</summary>
    /// <exception cref="InputException">With every problem found in it.</exception>
    public static NamedNetwork Read(string written, Action<string>? onWarning = null)
    {
        var problems = new ProblemList(onWarning);
        var path = Locate(new TextValue("network", written, new Location("NETWORK"), problems));
        problems.ThrowIfAny();
        var source = new NetworkSource(path!, new Dictionary<string, string>());
        var network = Read(source.DefaultName, source, problems);
        problems.ThrowIfAny();
        return network!;
    }

    /// <summary>Whether a command's argument names a network, and so no manifest.</summary>
    public static bool Exists(string written) =>
        Directory.Exists(UserPath.Resolve("", written)) || Shipped.Network(written) is not null;

    /// <summary>Finds a network by its path, or else among those that ship with the tool.</summary>
    public static string? Locate(TextValue written)
    {
        if (written.Path() is not { } path)
            return null;
        if (Directory.Exists(path))
            return path;
        if (Shipped.Network(written.Text) is { } shipped)
            return shipped;

        var remedy = Names.Nearest(written.Text, Shipped.NetworkNames, maxEdits: 2) is { } nearest
            ? $"Did you mean {Names.Quote(nearest)}?"
            : "Name the folder that holds types.csv, actions.csv, sections.csv and equipment.csv.";
        written.Refuse($"There is no network folder {path}.", remedy);
        return null;
    }

    /// <summary>Whether plans over this horizon are within the size limit.</summary>
    public static bool CheckSize(NamedNetwork network, int horizon, Location where, ProblemList problems)
    {
        var assets = network.Network.Assets.Count;
        if ((long)assets * horizon <= Limits.PlanCells)
            return true;
        var cause = $"{assets:N0} assets over {horizon} years are more than the limit of {Limits.PlanCells:N0} asset-years.";
        problems.Add(where, cause, "Shorten the horizon or split the network.");
        return false;
    }

    public static NamedNetwork? Read(string name, NetworkSource source, ProblemList problems)
    {
        var before = problems.Count;
        using var equipmentTable = CsvTable.Open(source.FileOf("equipment"), ["id", "section", "type"], ["failure_rate", "quantity"], problems);
        using var typeTable = CsvTable.Open(source.FileOf("types"), ["type", "corrective_cost", "failure_rate"], ["per"], problems);
        using var actionTable = CsvTable.Open(source.FileOf("actions"), ["type", "action", "cost", "multiplier"], [], problems);
        using var sectionTable = CsvTable.Open(source.FileOf("sections"), ["section", "parent", "customers", "base_failure_rate"], [], problems);

        var types = typeTable is null ? null : CatalogueReader.Read(typeTable, actionTable, problems);
        var sections = sectionTable is null ? null : SectionReader.Read(sectionTable, problems);
        var assets = equipmentTable is null ? null : ReadAssets(equipmentTable, types, sections, problems);
        if (problems.Count > before)
            return null;

        // Without quantities a unit changes nothing, so it must not change the key of the stored runs either.
        var usedTypes = types!.Values.Select(type => equipmentTable!.Has("quantity") ? type : type with { Per = null });
        CsvTable[] tables = [typeTable!, actionTable!, sectionTable!, equipmentTable!];
        return new NamedNetwork(name, new Network(usedTypes, sections!.Values, assets!), [.. tables.Select(table => table.File.AsInput())]);
    }

    private static List<Asset> ReadAssets(CsvTable table, Dictionary<string, EquipmentType>? types, Dictionary<string, Section>? sections, ProblemList problems)
    {
        var numbers = new CsvNumbers(table, "failure_rate");
        var ids = new UniqueNames(table, "id");
        var quantities = new CsvNumbers(table, "failure_rate", "quantity");
        var assets = new List<Asset>();
        var typesWithoutUnit = new HashSet<string>();
        while (table.Read())
        {
            var id = ids.Take();
            var section = sections is not null && table.TryFind("section", sections, "the sections file", out var foundSection) ? foundSection.Name : "";
            var type = types is not null && table.TryFind("type", types, "the types file", out var foundType) ? foundType.Name : "";
            assets.Add(new Asset(id ?? "", section, type, table.Text("failure_rate").Length == 0 ? null : numbers.Ratio("failure_rate")));
            if (type.Length == 0 || table.Text("quantity") is "" or "1")
                continue;
            if (types![type].Per is not null)
                assets[^1] = assets[^1] with { Quantity = quantities.Amount("quantity") ?? 1 };
            else if (typesWithoutUnit.Add(type))
                problems.Warn(table.Row, $"The quantity is not used: the type {Names.Quote(type)} has no 'per'.", "Give the type a unit, such as km.");
        }

        if (assets.Count == 0 && !table.HasLostRows)
            problems.Add(table.HeaderRow, "The network has no equipment.", "Add a row for each asset.");
        return assets;
    }
}
