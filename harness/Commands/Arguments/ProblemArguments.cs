using System.CommandLine;
using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Input;
using GridMaint.Input.Networks;

namespace GridMaint.Commands.Arguments;

/// <summary>The network and terms that <c>solve</c> and <c>evaluate</c> both take, with a flag for each axis.</summary>
internal sealed class ProblemArguments
{
    private readonly Argument<string> network;
    private readonly Dictionary<Axis, Option<string>> byAxis;
    private readonly Option<string> yearlyLimits;
    private readonly Option<string> discounting;
    private readonly bool needsLimit;

    public ProblemArguments(Command command, bool needsLimit)
    {
        this.needsLimit = needsLimit;
        network = command.Word(
            "NETWORK",
            "A network's folder or workbook, or the name of a shipped one, such as 'case-i'.");
        byAxis = Axes.All.ToDictionary(axis => axis, axis => command.Text(FlagOf(axis), "NUMBER", axis.Description));
        yearlyLimits = command.Text("--fec-limit-by-year", "LIMITS", "A limit for each year, like \"2.5 2.4 2.3\".");
        discounting = command.Text("--discounting", "WHEN", "start-of-year (default) or end-of-year.");
        Json = command.Switch("--json", "Print one JSON object instead of the summary.");
    }

    public Option<bool> Json { get; }

    public bool HasLimit(ParseResult parsed) =>
        parsed.GetValue(byAxis[Axes.FecLimit]) is not null || parsed.GetValue(yearlyLimits) is not null;

    /// <summary>Throws with the problems already gathered too, before the network is read.</summary>
    public Scenario Read(ParseResult parsed, ProblemList problems)
    {
        var point = ReadPoint(parsed, problems);
        var convention = parsed.ValueOf(discounting, problems)?.Choice([.. Discountings.ByName.Keys]);
        problems.ThrowIfAny();

        var named = NetworkReader.Read(parsed.GetRequiredValue(network), problems);
        var horizon = (int)point[Axes.Horizon].Number;
        NetworkReader.CheckSize(named.Network.Assets.Count, horizon, new(FlagOf(Axes.Horizon)), problems);
        problems.ThrowIfAny();
        return new Scenario(named, point, convention is null ? default : Discountings.ByName[convention]);
    }

    private static string FlagOf(Axis axis) => $"--{axis.Key.Replace('_', '-')}";

    private Dictionary<Axis, AxisValue> ReadPoint(ParseResult parsed, ProblemList problems)
    {
        var point = new Dictionary<Axis, AxisValue>();
        foreach (var (axis, flag) in byAxis)
        {
            if (parsed.ValueOf(flag, problems) is { } text)
                point[axis] = new AxisValue(text.Number(axis.Rule) ?? 0);
        }

        if (parsed.ValueOf(yearlyLimits, problems) is { } limits)
            AddYearlyLimits(point, limits);
        if (!needsLimit)
            point.TryAdd(Axes.FecLimit, new AxisValue(0));
        foreach (var axis in Axes.All.Where(axis => axis.Default is null && !point.ContainsKey(axis)))
            problems.Add(new(FlagOf(axis)), "This option is required.", axis.Description);
        return point;
    }

    private static void AddYearlyLimits(Dictionary<Axis, AxisValue> point, TextValue text)
    {
        var limits = text.YearlyLimits() ?? new YearlyLimits([0]);
        if (!point.TryAdd(Axes.FecLimit, limits))
            text.Refuse($"{FlagOf(Axes.FecLimit)} is given too.", "Keep one of the two.");

        point.TryAdd(Axes.Horizon, new AxisValue(limits.ByYear.Count));
        var horizon = point[Axes.Horizon].Number;
        if (text.Problems.Count == 0 && (horizon != limits.ByYear.Count || !Axes.Horizon.Rule.Allows(horizon)))
        {
            var cause = $"There are {Plural.Of(limits.ByYear.Count, "limit")} for a horizon of {horizon}.";
            var years = Axes.Horizon.Rule.DescribeRange();
            text.Refuse(cause, $"Give one for each year, with spaces between them, for {years} years.");
        }
    }
}
