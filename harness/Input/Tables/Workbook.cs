using DocumentFormat.OpenXml.Packaging;
using GridMaint.Experiments;
using Xml = DocumentFormat.OpenXml.Spreadsheet;

namespace GridMaint.Input.Tables;

/// <summary>An Excel workbook whose sheets are tables.</summary>
internal sealed class Workbook(InputFile file, WorksheetReader reader, ProblemList problems)
{
    private readonly OrderedDictionary<string, WorksheetPart> unread = [];

    public static Workbook? Open(FileBytes content, ProblemList problems)
    {
        try
        {
            if (WorkbookPackage.Open(content) is { } book)
                return Load(book, content.AsInput(), problems);
            var cause = $"The workbook unpacks to more than the limit of {Limits.TableBytes >> 20} MB.";
            problems.Add(new(content.Path), cause, "Delete what is not needed, or save each table as a CSV file.");
        }
        catch (Exception error) when (IsDamage(error))
        {
            ReportDamage(new(content.Path), problems);
        }

        return null;
    }

    /// <param name="table">Names the sheet.</param>
    /// <param name="mayHaveAnyName">Whether a workbook's only sheet will do, whatever it is called.</param>
    public Sheet? Take(string table, bool mayHaveAnyName = false)
    {
        var named = unread.Keys.Where(name => (mayHaveAnyName && unread.Count == 1) || Holds(name, table)).ToList();
        var sheet = named is [var only] ? Read(only) : null;
        named.ForEach(name => unread.Remove(name));

        var names = string.Join(" and ", named.Select(Names.Quote));
        if (named.Count == 0)
            problems.Add(new(file.Path), $"The sheet '{table}' is missing or empty.", "Add one by that name.");
        else if (named.Count > 1)
            problems.Add(new(file.Path), $"The sheets {names} both stand for '{table}'.", "Keep one, or rename one.");
        return sheet;
    }

    /// <param name="replaced">The tables that the user chose to take from elsewhere.</param>
    public void WarnOfUnreadSheets(IEnumerable<string> replaced)
    {
        const string Remedy = "Move any rows of a table to that table's sheet.";
        foreach (var name in unread.Keys.Where(name => !replaced.Any(table => Holds(name, table))))
            problems.Warn(new(file.Path, Sheet: name), "The sheet is not read.", Remedy);
    }

    private static Workbook Load(WorkbookPart book, InputFile file, ProblemList problems)
    {
        var reader = new WorksheetReader(book);
        var workbook = new Workbook(file, reader, problems);
        foreach (var sheet in book.Workbook!.Sheets!.Elements<Xml.Sheet>())
        {
            // Charts and macros are listed as sheets too.
            book.TryGetPartById(sheet.Id?.Value ?? "", out var part);
            if (part is WorksheetPart cells && reader.RowsOf(cells, merged: []).Any())
                workbook.unread.Add(sheet.Name!, cells);
        }

        return workbook;
    }

    private static bool Holds(string sheet, string table) =>
        Synonyms.Means(Path.GetFileNameWithoutExtension(Names.Clean(sheet)), table);

    // A damaged package fails in the zip, XML and Excel readers in too many ways to list.
    private static bool IsDamage(Exception error) => error is not (InputException or OutOfMemoryException);

    private static void ReportDamage(Location where, ProblemList problems) => problems.Add(
        where,
        "The file is not an .xlsx workbook, or it is damaged or has a password.",
        "Save it as 'Excel Workbook (.xlsx)', with no password.");

    private Sheet? Read(string name)
    {
        var where = new Location(file.Path, Sheet: name);
        try
        {
            var rows = reader.Read(unread[name], where, problems);
            return rows is null ? null : new Sheet(where, file, Separator: null, rows, rows.Count);
        }
        catch (Exception error) when (IsDamage(error))
        {
            ReportDamage(where, problems);
            return null;
        }
    }
}
