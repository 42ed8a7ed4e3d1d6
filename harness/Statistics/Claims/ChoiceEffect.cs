namespace GridMaint.Statistics.Claims;

/// <summary>The findings of the readings that share one value of a choice.</summary>
internal sealed record ChoiceValue(object Value, int Readings, int Supported, int Contradicted)
{
    public int Inconclusive => Readings - Supported - Contradicted;

    /// <summary>From 1, if all of them support the claim, to −1, if all contradict it.</summary>
    public double Balance => (double)(Supported - Contradicted) / Readings;
}

/// <summary>How a claim's findings depend on one open choice.</summary>
internal sealed record ChoiceEffect(OpenChoice Choice, IReadOnlyList<ChoiceValue> Values)
{
    /// <summary>The value under which the claim fares best.</summary>
    public ChoiceValue Best => Values.MaxBy(value => value.Balance)!;

    public ChoiceValue Worst => Values.MinBy(value => value.Balance)!;

    public double Swing => Best.Balance - Worst.Balance;

    public static List<ChoiceEffect> AllOf(IEnumerable<ReadingFinding> readings) =>
    [
        .. from finding in readings
           from made in finding.Reading.Choices
           group (made.Value, finding.Outcome) by made.Choice into outcomes
           let values = outcomes.GroupBy(each => each.Value, each => each.Outcome).Select(Tally).ToList()
           where values.Count > 1
           select new ChoiceEffect(outcomes.Key, values),
    ];

    private static ChoiceValue Tally(IGrouping<object, ClaimOutcome> outcomes) => new(
        outcomes.Key,
        outcomes.Count(),
        outcomes.Count(outcome => outcome == ClaimOutcome.Supported),
        outcomes.Count(outcome => outcome == ClaimOutcome.Contradicted));
}
