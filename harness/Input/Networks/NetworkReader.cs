using GridMaint.Input.Csv;
using GridMaint.Solvers;

namespace GridMaint.Input.Networks;

/// <summary>Where a network's four files are.</summary>
internal sealed record NetworkFiles(string Types, string Actions, string Sections, string Equipment)
{
    /// <param name="folder">Holds each file under its usual name.</param>
    /// <param name="replacement">Gives another path for "types", "actions", "sections" or "equipment", or null.</param>
    public static NetworkFiles In(string folder, Func<string, string?>? replacement = null)
    {
        string Find(string name) => replacement?.Invoke(name) ?? UserPath.Resolve(folder, $"{name}.csv");
        return new(Find("types"), Find("actions"), Find("sections"), Find("equipment"));
    }
}

internal static class NetworkReader
{
    /// <summary>Reads a folder named on the command line.</summary>
    public static NamedNetwork ReadFolder(string written)
    {
        var problems = new ProblemList();
        var folder = UserPath.Resolve("", written);
        var network = FolderExists(folder, new(written), problems) ? Read(UserPath.FolderName(folder), NetworkFiles.In(folder), problems) : null;
        problems.ThrowIfAny();
        return network!;
    }

    public static bool FolderExists(string folder, Location namedAt, ProblemList problems)
    {
        if (!Directory.Exists(folder))
            problems.Add(namedAt, $"There is no network folder {folder}.", "Name the folder that holds types.csv, actions.csv, sections.csv and equipment.csv.");
        return Directory.Exists(folder);
    }

    public static NamedNetwork? Read(string name, NetworkFiles files, ProblemList problems)
    {
        var before = problems.Count;
        using var equipmentTable = CsvTable.Open(files.Equipment, ["id", "section", "type"], ["failure_rate"], problems);
        using var typeTable = CsvTable.Open(files.Types, ["type", "corrective_cost", "failure_rate"], [], problems);
        using var actionTable = CsvTable.Open(files.Actions, ["type", "action", "cost", "multiplier"], [], problems);
        using var sectionTable = CsvTable.Open(files.Sections, ["section", "parent", "customers", "base_failure_rate"], [], problems);

        var types = typeTable is null ? null : CatalogueReader.Read(typeTable, actionTable, problems);
        var sections = sectionTable is null ? null : SectionReader.Read(sectionTable, problems);
        var assets = equipmentTable is null ? null : ReadAssets(equipmentTable, types, sections, problems);
        if (problems.Count > before)
            return null;

        CsvTable[] tables = [typeTable!, actionTable!, sectionTable!, equipmentTable!];
        return new NamedNetwork(name, new Network(types!.Values, sections!.Values, assets!), [.. tables.Select(table => new InputFile(table.File))]);
    }

    private static List<Asset> ReadAssets(CsvTable table, Dictionary<string, EquipmentType>? types, Dictionary<string, Section>? sections, ProblemList problems)
    {
        var numbers = new CsvNumbers(table, "failure_rate");
        var ids = new UniqueNames(table, "id");
        var assets = new List<Asset>();
        while (table.Read())
        {
            var id = ids.Take();
            var section = sections is not null && table.TryFind("section", sections, "the sections file", out var foundSection) ? foundSection.Name : "";
            var type = types is not null && table.TryFind("type", types, "the types file", out var foundType) ? foundType.Name : "";
            assets.Add(new Asset(id ?? "", section, type, table.Text("failure_rate").Length == 0 ? null : numbers.Ratio("failure_rate")));
        }

        if (assets.Count == 0 && !table.HasLostRows)
            problems.Add(table.HeaderRow, "The network has no equipment.", "Add a row for each asset.");
        return assets;
    }
}
