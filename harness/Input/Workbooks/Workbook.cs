using System.Text;
using ExcelDataReader;
using GridMaint.Experiments;
using GridMaint.Input.Tables;

namespace GridMaint.Input.Workbooks;

/// <summary>An Excel workbook whose sheets are tables.</summary>
internal sealed class Workbook : IDisposable
{
    private readonly InputFile file;
    private readonly IExcelDataReader reader;
    private readonly List<SheetOutline> unread;
    private readonly ProblemList problems;

    private Workbook(FileBytes content, List<SheetOutline> sheets, ProblemList problems)
    {
        this.problems = problems;
        file = content.AsInput();
        unread = sheets.FindAll(sheet => sheet.LastRow > 0);

        // The library asks for Windows-1252 even where no file needs it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        reader = ExcelReaderFactory.CreateOpenXmlReader(content.OpenStream());
    }

    private Location Where => new(file.Path);

    /// <summary>By its name alone. Formats that cannot be read count too, so that they get the right advice.</summary>
    public static bool IsSpreadsheet(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is ".xlsx" or ".xlsm" or ".xls" or ".xlsb" or ".ods";

    /// <summary>Some programs export plain text under a spreadsheet's name.</summary>
    public static bool IsReallyText(string path)
    {
        const byte OldFormatStart = 0xD0;
        try
        {
            using var file = FileBytes.OpenShared(path);
            Span<byte> start = stackalloc byte[2];
            return file.Read(start) == start.Length && !start.SequenceEqual("PK"u8) && start[0] != OldFormatStart;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Reading it in earnest will say why not.
            return false;
        }
    }

    public static Workbook? Open(string path, ProblemList problems, Location? namedAt = null)
    {
        if (FileBytes.Read(path, Limits.TableBytes, problems, namedAt) is not { } content)
            return null;
        try
        {
            return Package.Outline(content, problems) is { } sheets ? new Workbook(content, sheets, problems) : null;
        }
        catch (Exception error) when (IsDamage(error))
        {
            ReportDamage(new(path), problems);
            return null;
        }
    }

    /// <param name="schema">Names the sheet.</param>
    /// <param name="mayHaveAnyName">Whether a workbook's only sheet will do, whatever it is called.</param>
    public Table? OpenTable(TableSchema schema, bool mayHaveAnyName = false)
    {
        if (TakeSheet(schema.Name, mayHaveAnyName) is not { } outline)
            return null;
        try
        {
            var sheet = new SheetReader(reader, outline).Read(file, problems);
            return sheet is null ? null : Table.Open([sheet], schema, problems);
        }
        catch (Exception error) when (IsDamage(error))
        {
            ReportDamage(Where with { Sheet = outline.Name }, problems);
            return null;
        }
    }

    /// <param name="replaced">The tables that the user chose to take from elsewhere.</param>
    public void ReportUnreadSheets(IEnumerable<string> replaced)
    {
        foreach (var sheet in unread.Where(sheet => !replaced.Any(sheet.Holds)))
        {
            var where = Where with { Sheet = sheet.Name };
            problems.Warn(where, "The sheet is not read.", "Move any rows of a table to that table's sheet.");
        }
    }

    public void Dispose() => reader.Dispose();

    // A damaged package fails in the zip, XML and Excel readers in too many ways to list.
    private static bool IsDamage(Exception error) => error is not (InputException or OutOfMemoryException);

    private static void ReportDamage(Location where, ProblemList problems) => problems.Add(
        where,
        "The file is not an .xlsx workbook, or it is damaged or has a password.",
        "Save it as 'Excel Workbook (.xlsx)', with no password.");

    private SheetOutline? TakeSheet(string table, bool mayHaveAnyName)
    {
        var named = mayHaveAnyName && unread.Count == 1 ? [unread[0]] : unread.FindAll(sheet => sheet.Holds(table));
        unread.RemoveAll(named.Contains);
        if (named.Count == 1)
            return named[0];

        var names = string.Join(" and ", named.Select(sheet => Names.Quote(sheet.Name)));
        if (named.Count == 0)
            problems.Add(Where, $"The sheet '{table}' is missing or empty.", "Add one by that name.");
        else
            problems.Add(Where, $"The sheets {names} both stand for '{table}'.", "Keep one, or rename one.");
        return null;
    }
}
