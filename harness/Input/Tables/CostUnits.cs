namespace GridMaint.Input.Tables;

/// <summary>Two columns of costs that must be in one unit, since they are added or compared.</summary>
internal sealed class CostUnits(NumberField first, NumberField second, ProblemList problems)
{
    /// <summary>Before reading: results keep the user's unit, or the smaller one where the columns differ.</summary>
    public void Align()
    {
        var stated = new List<NumberField> { first, second }.FindAll(field => field.Unit.Text.Length > 0);
        if (stated.Count > 0)
            ConvertToSmallest(stated);
    }

    /// <summary>After reading.</summary>
    public void CheckCurrencies()
    {
        if (ShowsCurrency(first) || ShowsCurrency(second))
            WarnOfOtherCurrencies();
    }

    private static bool ShowsCurrency(NumberField field) =>
        field.Unit.Currency is not null || field.CurrencyLines.Count > 0;

    private void ConvertToSmallest(List<NumberField> stated)
    {
        var smallest = stated.MinBy(field => field.Unit.Scale)!.Unit;
        foreach (var field in stated)
            field.Scale = field.Unit.Scale / smallest.Scale;

        if (stated.Find(field => field.Unit.Scale != 1) is not { } scaled)
            return;
        var unit = Names.Quote(smallest.Text);
        var cause = scaled.Scale == 1
            ? $"The {first.Column.Name} and the {second.Column.Name} are both taken to be in {unit}, as results are."
            : $"The {scaled.Column.Name} is converted from {Names.Quote(scaled.Unit.Text)} to {unit}, as results are.";
        problems.Warn(scaled.Table.HeaderRow, cause, "A manifest's cost_unit should say the same.");
    }

    private void WarnOfOtherCurrencies()
    {
        string? usual = null;
        foreach (var field in new[] { first, second })
        {
            if (field.Unit.Currency is { } inHeading)
                field.CurrencyLines[inHeading] = field.Table.HeaderRow.Line;
            foreach (var (currency, line) in field.CurrencyLines)
            {
                usual ??= currency;
                if (currency == usual)
                    continue;
                var cause = $"This cost is in {currency} and others are in {usual}, but none is converted.";
                problems.Warn(field.Table.HeaderRow.At(line), cause, "Give all costs in one currency.");
            }
        }
    }
}
