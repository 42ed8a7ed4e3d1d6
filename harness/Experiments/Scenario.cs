using System.Globalization;
using GridMaint.Experiments.Grid;
using GridMaint.Solvers;

namespace GridMaint.Experiments;

/// <summary>One point of a grid: a row of Table 2.</summary>
internal sealed class Scenario
{
    private readonly Dictionary<Axis, AxisValue> values;
    private readonly Discounting discounting;
    private readonly Lazy<Problem> problem;

    /// <summary>An axis that has no entry in <paramref name="values"/> takes its default.</summary>
    public Scenario(NamedNetwork network, IReadOnlyDictionary<Axis, AxisValue> values, Discounting discounting)
    {
        Network = network;
        this.discounting = discounting;
        this.values = Axes.All.ToDictionary(axis => axis, axis => values.GetValueOrDefault(axis) ?? DefaultOf(axis));
        this.values[Axes.FecLimit] = Settle(this[Axes.FecLimit]);
        Id = ScenarioId.Of(network.Name, this.values);
        problem = new Lazy<Problem>(() => ProblemOn(Network.Network, GivenAxes, this[Axes.FecLimit]));
    }

    public NamedNetwork Network { get; }

    public ScenarioId Id { get; }

    public Problem Problem => problem.Value;

    /// <summary>Has the same limits and range of FEC, and is quick to make. Its costs mean nothing.</summary>
    public Problem CondensedProblem => CondensedProblemWith(this[Axes.FecLimit]);

    public int Horizon => (int)this[Axes.Horizon].Number;

    /// <summary>The axes that are not at their default.</summary>
    public IEnumerable<Axis> GivenAxes => Axes.All.Where(axis => this[axis].Number != axis.Default);

    public IEnumerable<(Axis Axis, AxisValue Value)> GivenValues => GivenAxes.Select(axis => (axis, this[axis]));

    /// <summary>Is equal for scenarios to which the manifest gives the same value of every axis.</summary>
    public string WrittenPoint => string.Join('\n', Axes.All.Select(axis => this[axis].AsWritten().Identity));

    /// <summary>Whether the limit calls for work: without maintenance, FEC would pass it.</summary>
    public bool IsBinding => !NoMaintenance.Of(Problem).IsFeasible;

    public AxisValue this[Axis axis] => values[axis];

    /// <summary>Such as "case-i, HP 3, FEC 0.40, 10%".</summary>
    public override string ToString() => Describe(GivenAxes);

    public string Describe(IEnumerable<Axis> axes)
    {
        var parts = axes.Select(axis => axis.Describe(this[axis], CultureInfo.InvariantCulture));
        return string.Join(", ", parts.Prepend(Network.Name));
    }

    private static AxisValue DefaultOf(Axis axis) =>
        new(axis.Default ?? throw new ArgumentException($"A scenario needs its {axis.Key}."));

    private AxisValue Settle(AxisValue limit)
    {
        // The same limit in every year is the same scenario, and so keeps its seeds and stored runs.
        if (limit is YearlyLimits yearly && yearly.ByYear.All(each => each == yearly.Number))
            return new AxisValue(yearly.Number);
        if (limit is not SlackLimit slack)
            return limit;

        var unlimited = CondensedProblemWith(new AxisValue(0));
        var range = unlimited.NoMaintenanceFec - unlimited.LowestReachableFec;
        return slack with { Number = unlimited.LowestReachableFec + (slack.Share * range) };
    }

    private Problem CondensedProblemWith(AxisValue limit)
    {
        var condensed = Network.Condensed.WithFailureRatesTimes(this[Axes.FailureRateFactor].Number);
        return ProblemOn(condensed, GivenAxes.Where(axis => axis != Axes.FailureRateFactor), limit);
    }

    private Problem ProblemOn(Network network, IEnumerable<Axis> axes, AxisValue limit)
    {
        var inputs = new ProblemInputs(network, discounting);
        foreach (var axis in axes)
            inputs = axis.Apply(inputs, axis == Axes.FecLimit ? limit : this[axis]);
        return inputs.ToProblem();
    }
}
