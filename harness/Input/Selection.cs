using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Experiments.Solvers;

namespace GridMaint.Input;

/// <summary>
/// The part of a manifest that <c>--only</c> names. Values of one key add up; different keys narrow each other.
/// </summary>
internal static class Selection
{
    private const string Solver = "solver";
    private const string Network = "network";

    /// <exception cref="InputException">A key or value is unknown, or no run is left.</exception>
    public static Manifest Of(Manifest manifest, List<TextValue> choices, ProblemList problems)
    {
        var labels = manifest.Solvers.SelectMany(solver => solver.Labels).Distinct().ToList();
        var networks = manifest.Networks.SelectMany(network => network.Names).Distinct().ToList();
        var chosenLabels = new List<string>();
        var filter = new ScenarioFilter();
        foreach (var choice in choices)
        {
            if (choice.Key == Solver)
                chosenLabels.Add(choice.Choice(labels) ?? "");
            else if (choice.Key == Network)
                (filter.Networks ??= []).Add(choice.Choice(networks) ?? "");
            else if (choice.Key == ScenarioFilter.AssetsKey)
                (filter.Sizes ??= []).Add(choice.Number(ScenarioFilter.Size) ?? 0);
            else
                AddAxisValue(filter, choice, manifest);
        }

        bool IsChosen(SolverEntry solver) => chosenLabels.Count == 0 || chosenLabels.Exists(solver.AnswersTo);
        var solvers = manifest.Solvers.Where(IsChosen).ToList();
        var scenarios = manifest.Scenarios.Where(filter.Matches).ToList();
        if (scenarios.Count == 0 && problems.Count == 0)
            choices[0].Refuse("No scenario has all these values together.", "Leave one of them out.");
        problems.ThrowIfAny();
        return manifest.Part(solvers, scenarios);
    }

    private static void AddAxisValue(ScenarioFilter filter, TextValue choice, Manifest manifest)
    {
        if (Axes.All.FirstOrDefault(axis => axis.Key == choice.Key) is not { } axis)
        {
            string[] known = [Solver, Network, ScenarioFilter.AssetsKey, .. Axes.All.Select(axis => axis.Key)];
            choice.Refuse($"The key {Names.Quote(choice.Key)} is unknown.", Names.Suggest(choice.Key, known));
            return;
        }

        if (ReadValue(axis, choice) is not { } wanted)
            return;
        var present = manifest.Scenarios.Select(scenario => scenario[axis]).ToList();
        if (!present.Exists(wanted.Selects))
        {
            var some = present.Select(value => value.Identity).Distinct().Take(20);
            choice.Refuse($"No scenario has the {axis.Key} {choice.Text}.", $"Use one of: {string.Join(", ", some)}.");
        }

        filter.Values.TryAdd(axis, []);
        filter.Values[axis].Add(wanted);
    }

    private static AxisValue? ReadValue(Axis axis, TextValue text)
    {
        if (axis == Axes.FecLimit && text.Text.EndsWith('%'))
            return text.Number(NumberRule.Share) is { } share ? new SlackLimit(share) : null;
        if (axis == Axes.FecLimit && text.Text.Contains(' ', StringComparison.Ordinal))
            return text.YearlyLimits();
        return text.Number(axis.Rule) is { } number ? new AxisValue(number) : null;
    }
}
