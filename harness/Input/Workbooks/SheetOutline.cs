using System.Globalization;
using System.Xml;
using GridMaint.Input.Tables;

namespace GridMaint.Input.Workbooks;

/// <summary>How far a sheet's content reaches, and the cells that the library would pass off as empty.</summary>
internal sealed class SheetOutline(string name)
{
    private const int Letters = 26;

    private int row;
    private int column;

    public string Name => name;

    /// <summary>From 1, and 0 for an empty sheet.</summary>
    public int LastRow { get; private set; }

    public int LastColumn { get; private set; }

    /// <summary>Errors and formulas without a value, by row and column from 1.</summary>
    public Dictionary<(int Row, int Column), Cell> Faults { get; } = [];

    /// <param name="name">The sheet's.</param>
    /// <param name="xml">Its part of the package.</param>
    /// <param name="awaitsCalculation">Whether its writer calculated nothing, and left 0 in each formula.</param>
    public static SheetOutline Read(string name, XmlReader xml, bool awaitsCalculation)
    {
        var outline = new SheetOutline(name);
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
                outline.StartRow(xml.GetAttribute("r"));
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
                outline.ReadCell(xml, awaitsCalculation);
        }

        return outline;
    }

    public bool Holds(string table) => Synonyms.Means(Path.GetFileNameWithoutExtension(Names.Clean(name)), table);

    private static int ColumnOf(string reference)
    {
        var number = 0;
        for (var index = 0; index < reference.Length && char.IsAsciiLetter(reference[index]); index++)
            number = checked((number * Letters) + char.ToUpperInvariant(reference[index]) - 'A' + 1);
        return number;
    }

    private void StartRow(string? reference)
    {
        row = reference is null ? row + 1 : int.Parse(reference, CultureInfo.InvariantCulture);
        column = 0;
    }

    private void ReadCell(XmlReader xml, bool awaitsCalculation)
    {
        column = xml.GetAttribute("r") is { } reference ? ColumnOf(reference) : column + 1;
        if (xml.IsEmptyElement)
            return;
        var type = xml.GetAttribute("t");
        var (formula, value) = ReadContent(xml);
        if (formula is null && value is null)
            return;
        LastRow = Math.Max(LastRow, row);
        LastColumn = Math.Max(LastColumn, column);

        // A formula may well give empty text, but never an empty number.
        var isUnsaved = value is null || (value == "" && type != "str") || (value == "0" && awaitsCalculation);
        if (formula is not null && isUnsaved)
            Faults[(row, column)] = new Cell($"={formula}", CellKind.UnsavedFormula);
        else if (type == "e")
            Faults[(row, column)] = new Cell(value is { Length: > 0 } ? value : "#", CellKind.Error);
    }

    private static (string? Formula, string? Value) ReadContent(XmlReader xml)
    {
        string? formula = null;
        string? value = null;
        var cellDepth = xml.Depth;
        xml.Read();
        while (xml.Depth > cellDepth)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "f" })
                formula = xml.ReadElementContentAsString();
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "v" or "t" })
                value = xml.ReadElementContentAsString();
            else
                xml.Read();
        }

        return (formula, value);
    }
}
