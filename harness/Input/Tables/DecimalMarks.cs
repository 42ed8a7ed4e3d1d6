namespace GridMaint.Input.Tables;

/// <summary>What the mark in a cell like 1.200 is taken for.</summary>
internal enum MarkReading
{
    Unsettled,
    Decimal,
    ProbablyDecimal,
    Thousands,
    ProbablyThousands,
}

/// <summary>Settles a cell like 1.200 by the other numbers of its column and of its table.</summary>
internal sealed class DecimalMarks
{
    private const double LargeAmount = 100;

    private readonly Layout layout;
    private readonly Dictionary<Column, Evidence> byColumn = [];
    private readonly Evidence inTable = new();

    public DecimalMarks(Layout layout)
    {
        this.layout = layout;
        foreach (var column in layout.Columns.Where(column => column.IsNumeric))
            byColumn[column] = new Evidence { Currency = layout.UnitOf(column).Currency };

        using var rows = layout.Source.Open();
        while (rows.MoveBelow(layout.LastHeaderLine))
        {
            foreach (var (column, evidence) in byColumn)
                Weigh(rows[layout.IndexOf(column)], evidence);
        }
    }

    public MarkReading Settle(string digits, Column column)
    {
        var mark = digits[^4];
        var tableSaysThousands = inTable.Proves(Other(mark)) && !inTable.Proves(mark);
        return column.Measure switch
        {
            Measure.Count or Measure.Money or Measure.Amount when tableSaysThousands => MarkReading.Thousands,
            Measure.Count => MarkReading.Unsettled,
            Measure.Money or Measure.Amount => SettleAmount(digits, column),

            // Rates, multipliers and limits are too small to have thousands.
            _ => tableSaysThousands ? MarkReading.Unsettled : MarkReading.Decimal,
        };
    }

    private static char Other(char mark) => mark == '.' ? ',' : '.';

    private MarkReading SettleAmount(string digits, Column column)
    {
        var mark = digits[^4];
        var own = byColumn[column];
        var currency = layout.UnitOf(column).Scale == 1 ? own.Currency : null;
        var groupsThisCurrency = (currency, mark) is (WrittenNumber.Reais, '.') or (WrittenNumber.Dollars, ',');
        if (groupsThisCurrency && !own.Proves(mark))
            return MarkReading.ProbablyThousands;

        var suitsSeparator = (mark, layout.Source.Separator) is ('.', ',') or (',', ';');
        if (inTable.Proves(Other(mark)) || !(inTable.Proves(mark) || suitsSeparator))
            return MarkReading.Unsettled;

        var isRound = digits[^1] == '0';
        var mayBeLarge = own.HasLargeAmount || groupsThisCurrency;
        var isDoubtful = own.Proves(mark) ? isRound && mayBeLarge : isRound || mayBeLarge;
        return isDoubtful ? MarkReading.ProbablyDecimal : MarkReading.Decimal;
    }

    private void Weigh(Cell cell, Evidence evidence)
    {
        if (cell.Kind != CellKind.Text || cell.IsEmpty)
            return;
        var written = WrittenNumber.Of(cell.Text);
        evidence.Currency ??= written.Currency;
        if (NumberText.IsAmbiguous(written.Digits) || NumberText.Parse(written.Digits) is not { } value)
            return;

        evidence.HasLargeAmount |= value >= LargeAmount;
        var mark = NumberText.DecimalMarkOf(written.Digits);
        evidence.Add(mark);
        inTable.Add(mark);
    }

    private sealed class Evidence
    {
        private bool hasPoint;
        private bool hasComma;

        public string? Currency { get; set; }

        public bool HasLargeAmount { get; set; }

        public bool Proves(char mark) => mark == '.' ? hasPoint : hasComma;

        public void Add(char? mark)
        {
            hasPoint |= mark == '.';
            hasComma |= mark == ',';
        }
    }
}
