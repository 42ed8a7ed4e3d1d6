using GridMaint.Experiments;
using GridMaint.Input.Tables;
using GridMaint.Input.Workbooks;

namespace GridMaint.Input.Networks;

/// <summary>A network's four tables, open. One that could not be opened is null, and has been reported.</summary>
internal sealed class NetworkTables : IDisposable
{
    public NetworkTables(NetworkSource source, ProblemList problems)
    {
        using var workbook = source.IsWorkbook ? Workbook.Open(source.Path, problems) : null;
        var folder = source.IsWorkbook ? null : new NetworkFolder(source.Path);

        Table? Open(TableSchema schema) => source.Replacements.TryGetValue(schema.Name, out var replacement)
            ? TableFile.Open(replacement, schema, problems)
            : workbook?.OpenTable(schema) ?? folder?.Open(schema, problems);

        Types = Open(TypeReader.Schema);
        Actions = Open(ActionReader.Schema);
        Sections = Open(SectionReader.Schema);
        Equipment = Open(AssetReader.Schema);
        workbook?.ReportUnreadSheets(source.Replacements.Keys);
    }

    public Table? Types { get; }

    public Table? Actions { get; }

    public Table? Sections { get; }

    public Table? Equipment { get; }

    public IReadOnlyList<InputFile> Files => [.. Opened.Select(table => table.File).Distinct()];

    public IEnumerable<Table> Opened => new[] { Types, Actions, Sections, Equipment }.OfType<Table>();

    public void Dispose()
    {
        foreach (var table in Opened)
            table.Dispose();
    }
}
