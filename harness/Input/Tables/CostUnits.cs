namespace GridMaint.Input.Tables;

/// <summary>Puts two columns of costs in one unit, since they are added or compared.</summary>
internal sealed class CostUnits(ProblemList problems)
{
    private readonly List<string> currencies = [];

    /// <summary>Before reading: results keep the user's unit, or the smaller one where the columns differ.</summary>
    public void Align(NumberField first, NumberField second)
    {
        first.OnCurrency = second.OnCurrency = NoteCurrency;
        var stated = new List<NumberField> { first, second }.FindAll(field => field.Unit.Text.Length > 0);
        if (stated.Count == 0)
            return;
        var smallest = stated.MinBy(field => field.Unit.Scale)!.Unit;
        foreach (var field in stated)
        {
            field.Scale = field.Unit.Scale / smallest.Scale;
            if (field.Unit.Currency is { } currency)
                NoteCurrency(currency, field.Table.HeaderRow);
        }

        if (stated.FindAll(field => field.Unit.Scale != 1).MaxBy(field => field.Scale) is not { } scaled)
            return;
        var unit = Names.Quote(smallest.Text);
        var cause = scaled.Scale == 1
            ? $"The {first.Column.Name} and the {second.Column.Name} are both taken to be in {unit}."
            : $"The {scaled.Column.Name} is converted from {Names.Quote(scaled.Unit.Text)} to {unit}.";
        problems.Doubt(scaled.Table.HeaderRow, cause, "Results are in that unit too, so use it as cost_unit.");
    }

    private void NoteCurrency(string currency, Location where)
    {
        if (currencies.Contains(currency))
            return;
        currencies.Add(currency);
        var cause = $"This cost is in {currency} and others are in {currencies[0]}, but currencies are not converted.";
        if (currencies.Count > 1)
            problems.Doubt(where, cause, "Give all costs in one currency.");
    }
}
