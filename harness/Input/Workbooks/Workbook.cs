using GridMaint.Experiments;
using GridMaint.Input.Tables;

namespace GridMaint.Input.Workbooks;

/// <summary>An Excel workbook whose sheets are tables. Only the parts that hold their values need be sound.</summary>
internal sealed class Workbook
{
    private const string SaveAgain =
        "Open it in Excel or LibreOffice. Save it as 'Excel Workbook (.xlsx)', with no password.";

    private readonly InputFile file;
    private readonly WorkbookPackage package;
    private readonly ProblemList problems;
    private readonly WorkbookContents contents;
    private readonly CellReader cells;
    private readonly List<SheetEntry> unread;

    private Workbook(InputFile file, WorkbookPackage package, ProblemList problems)
    {
        (this.file, this.package, this.problems) = (file, package, problems);
        contents = new WorkbookContents(package);
        cells = new CellReader(package, contents.TextPart, ReadStyles(), contents.AwaitsCalculation);
        unread = [.. contents.Sheets.DistinctBy(sheet => sheet.Part).Where(MayHaveContent)];
    }

    public static Workbook? Open(FileBytes content, ProblemList problems)
    {
        var where = new Location(content.Path);
        try
        {
            var package = new WorkbookPackage(content.Bytes);
            if (package.UnpackedBytes <= Limits.TableBytes)
                return new Workbook(content.AsInput(), package, problems);
            var cause = $"The workbook unpacks to more than the limit of {Limits.TableBytes >> 20} MB.";
            problems.Add(where, cause, "Delete what is not needed, or save each table as a CSV file.");
        }
        catch (DamagedPartException damage)
        {
            problems.Add(where, damage.Message, SaveAgain);
        }
        catch (InvalidDataException)
        {
            problems.Add(where, "The file is not an .xlsx workbook, or it is cut short or has a password.", SaveAgain);
        }

        return null;
    }

    /// <param name="table">Names the sheet.</param>
    /// <param name="mayHaveAnyName">Whether a workbook's only sheet will do, whatever it is called.</param>
    public Sheet? Take(string table, bool mayHaveAnyName = false)
    {
        var named = unread.FindAll(sheet => (mayHaveAnyName && unread.Count == 1) || Holds(sheet, table));
        unread.RemoveAll(named.Contains);
        if (named is [var only])
            return Read(only);

        var names = string.Join(" and ", named.Select(sheet => Names.Quote(sheet.Name)));
        if (named.Count > 1)
            problems.Add(new(file.Path), $"The sheets {names} both stand for '{table}'.", "Keep one, or rename one.");
        else if (contents.Sheets.Find(sheet => Holds(sheet, table) && !HasPart(sheet)) is { } lost)
            return Read(lost);
        else
            problems.Add(new(file.Path), $"The sheet '{table}' is missing or empty.", "Add one by that name.");
        return null;
    }

    /// <param name="replaced">The tables that the user chose to take from elsewhere.</param>
    public void WarnOfUnreadSheets(IEnumerable<string> replaced)
    {
        foreach (var sheet in unread.Where(sheet => !replaced.Any(table => Holds(sheet, table))))
            problems.Warn(new(file.Path, Sheet: sheet.Name), "The sheet is not read.");
    }

    private static bool Holds(SheetEntry sheet, string table) =>
        Synonyms.Means(Path.GetFileNameWithoutExtension(Names.Clean(sheet.Name)), table);

    private bool HasPart(SheetEntry sheet) => sheet.Part is not null && package.Has(sheet.Part);

    private List<CellKind> ReadStyles()
    {
        try
        {
            return package.Has(contents.StylePart) ? CellFormats.Read(package, contents.StylePart) : [];
        }
        catch (DamagedPartException damage)
        {
            var cause = $"{damage.Message} So dates and percentages are read as plain numbers.";
            problems.Doubt(new(file.Path), cause, SaveAgain);
            return [];
        }
    }

    // Charts are listed as sheets too. Damage is reported only if the sheet is needed.
    private bool MayHaveContent(SheetEntry sheet)
    {
        try
        {
            return HasPart(sheet) && new WorksheetReader(package, sheet.Part!, cells).HasContent();
        }
        catch (DamagedPartException)
        {
            return true;
        }
    }

    private Sheet? Read(SheetEntry sheet)
    {
        var where = new Location(file.Path, Sheet: sheet.Name);
        try
        {
            var part = sheet.Part
                ?? throw new DamagedPartException($"The part '{contents.MainPart}' has no link to this sheet.");
            var rows = new WorksheetReader(package, part, cells).Read(where, problems);
            return rows is null ? null : new Sheet(where, file, Separator: null, rows, rows.Count);
        }
        catch (DamagedPartException damage)
        {
            problems.Add(where, damage.Message, SaveAgain);
            return null;
        }
    }
}
