using DocumentFormat.OpenXml.Spreadsheet;

namespace GridMaint.Reporting.Documents;

/// <summary>How a cell of a workbook looks. The format @ keeps text as text, even when someone edits it.</summary>
internal sealed record CellLook(HorizontalAlignmentValues Alignment, string Format = "@")
{
    public bool IsBold { get; init; }

    public bool HasRuleAbove { get; init; }

    public bool HasRuleBelow { get; init; }

    public bool Wraps { get; init; }
}

/// <summary>Numbers the looks that a workbook's cells use, and lists them as Excel wants them.</summary>
internal sealed class WorkbookStyles
{
    // Lower numbers are Excel's own formats.
    private const uint FirstCustomFormat = 164;
    private const uint TextFormat = 49;

    private readonly List<CellLook> looks = [];

    /// <summary>Style 0 is that of the cells that are not written.</summary>
    public uint IndexOf(CellLook look)
    {
        if (!looks.Contains(look))
            looks.Add(look);
        return (uint)looks.IndexOf(look) + 1;
    }

    public Stylesheet Build()
    {
        var codes = looks.Select(look => look.Format).Where(code => code != "@").Distinct().ToList();
        uint IdOf(string code) => code == "@" ? TextFormat : FirstCustomFormat + (uint)codes.IndexOf(code);
        var formats = codes.Select(code => new NumberingFormat { NumberFormatId = IdOf(code), FormatCode = code });
        var cellFormats = looks.Select((look, index) => FormatOf(look, IdOf(look.Format), borderId: (uint)index + 1));
        return new Stylesheet(
            new NumberingFormats(formats),
            new Fonts(FontOf(isBold: false), FontOf(isBold: true)),
            new Fills(FillOf(PatternValues.None), FillOf(PatternValues.Gray125)),
            new Borders(looks.Select(BorderOf).Prepend(new Border())),
            new CellFormats(cellFormats.Prepend(new CellFormat())));
    }

    private static Font FontOf(bool isBold) => new()
    {
        Bold = isBold ? new Bold() : null,
        FontSize = new FontSize { Val = 10 },
        FontName = new FontName { Val = "Arial" },
    };

    private static Fill FillOf(PatternValues pattern) => new(new PatternFill { PatternType = pattern });

    private static Border BorderOf(CellLook look) => new()
    {
        TopBorder = look.HasRuleAbove ? new TopBorder { Style = BorderStyleValues.Thin } : null,
        BottomBorder = look.HasRuleBelow ? new BottomBorder { Style = BorderStyleValues.Thin } : null,
    };

    private static CellFormat FormatOf(CellLook look, uint numberFormatId, uint borderId) => new()
    {
        NumberFormatId = numberFormatId,
        FontId = look.IsBold ? 1u : 0u,
        BorderId = borderId,
        Alignment = new Alignment
        {
            Horizontal = look.Alignment,
            Vertical = VerticalAlignmentValues.Top,
            WrapText = look.Wraps,
        },
        ApplyNumberFormat = true,
        ApplyFont = true,
        ApplyBorder = true,
        ApplyAlignment = true,
    };
}
