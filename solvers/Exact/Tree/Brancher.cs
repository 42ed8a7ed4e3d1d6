namespace GridMaint.Solvers.Exact.Tree;

/// <summary>A node's two parts. One is null if it has no plan under the cutoff.</summary>
internal readonly record struct Split(Node? Down, Node? Up)
{
    public static Split Closed => default;
}

/// <summary>Splits a node on the variable that raises the bounds of both parts most.</summary>
internal sealed class Brancher(Core core, BranchVariables variables, Relaxation relaxation)
{
    private const double WholeTolerance = 1e-7;

    // A variable's record is trusted once its branches have been solved this often.
    private const int ReliableTrials = 3;

    private const int MostTrialsPerNode = 6;

    // A branch that gains nothing still counts as this share of the gap, so that the other decides.
    private const double LeastGain = 1e-3;

    // A gain over a smaller fraction says little about larger ones.
    private const double LeastFraction = 0.01;

    private readonly List<Candidate> candidates = [];

    /// <summary>Tries the variables with no reliable record, and the best with one. Null if all are whole.</summary>
    public Split? Split(Node node, double cutoff)
    {
        FindCandidates(node, cutoff - node.Bound);
        candidates.Sort((first, second) => second.ExpectedScore.CompareTo(first.ExpectedScore));
        Split? best = null;
        var bestScore = -1.0;
        var trials = 0;
        var hasTriedReliable = false;
        foreach (var candidate in candidates)
        {
            var isReliable = candidate.Variable.Trials >= ReliableTrials;
            if (isReliable && (hasTriedReliable || candidate.ExpectedScore <= bestScore))
                continue;
            hasTriedReliable |= isReliable;
            trials++;
            var (split, score) = Try(node, candidate, cutoff);
            if (score > bestScore)
            {
                best = split;
                bestScore = score;
            }

            if (split is (null, null) || trials == MostTrialsPerNode)
                break;
        }

        return best;
    }

    /// <summary>
    /// For a node whose plan is over a year's limit by too little to show as a fraction. A plan within that limit has
    /// fewer assets at one of this plan's rates or higher, so it splits on such a count, or closes the node.
    /// </summary>
    public Split? SplitBelowPlan(Node node, int yearIndex, double cutoff)
    {
        var counts = node.RoundedCounts(core);
        foreach (var choice in node.Open.Where(choice => counts[choice] > 0))
        {
            var variable = variables.RateAtLeast(choice, yearIndex);
            var count = node.Open.Sum(other => counts[other] * variable.WeightOf(other));
            var least = node.BranchOn(variable, isUp: true)?.Count ?? 0;
            bool IsLower(int other) => core.Choices[other].Group == variable.Group && variable.WeightOf(other) == 0;
            if (count > least && node.Open.Any(IsLower))
                return SplitAt(node, variable, count - 1, cutoff);
        }

        // Merged rates hide differences, so a plan with the same counts may yet keep the limit.
        return node.Open.Any(choice => core.GroupOf(choice).Lattice.HasMergedRates) ? null : Tree.Split.Closed;
    }

    /// <summary>
    /// For a node that rounding error has left open though it shows no fraction: halves the range of any count that is
    /// not yet fixed. Null if all are.
    /// </summary>
    public Split? Bisect(Node node, double cutoff)
    {
        foreach (var choice in node.Open)
        {
            var variable = variables.Taking(choice);
            var least = node.BranchOn(variable, isUp: true)?.Count ?? 0;
            var most = node.BranchOn(variable, isUp: false)?.Count ?? variable.GroupSize;
            if (least < most)
                return SplitAt(node, variable, Math.Floor((least + most) / 2), cutoff);
        }

        return null;
    }

    private Split SplitAt(Node node, BranchVariable variable, double below, double cutoff) => new(
        relaxation.Solve(node, new Branch(variable, IsUp: false, below), cutoff),
        relaxation.Solve(node, new Branch(variable, IsUp: true, below + 1), cutoff));

    private (Split Split, double Score) Try(Node node, Candidate candidate, double cutoff)
    {
        var variable = candidate.Variable;
        var below = relaxation.CountAtKeys(node, variable) + Math.Floor(candidate.Offset);
        var (down, up) = SplitAt(node, variable, below, cutoff);
        var downGain = (down?.Bound ?? cutoff) - node.Bound;
        var upGain = (up?.Bound ?? cutoff) - node.Bound;
        var fraction = candidate.Offset - Math.Floor(candidate.Offset);
        variable.RecordGain(isUp: false, downGain / Math.Max(fraction, LeastFraction));
        variable.RecordGain(isUp: true, upGain / Math.Max(1 - fraction, LeastFraction));
        return (new Split(down, up), Score(downGain, upGain, cutoff - node.Bound));
    }

    private static double Score(double downGain, double upGain, double allowance) =>
        (Math.Min(downGain / allowance, 1) + LeastGain) * (Math.Min(upGain / allowance, 1) + LeastGain);

    private void FindCandidates(Node node, double allowance)
    {
        candidates.Clear();
        foreach (var share in node.Shares)
        {
            if (IsWhole(share.Assets))
                continue;
            var use = core.Choices[share.Choice].UseChange;
            var keyUse = core.Choices[share.Key].UseChange;
            var work = core.GroupOf(share.Choice).Lattice.Useful.AsSpan(1);
            for (var year = 0; year < core.Bound.Plan.Horizon; year++)
            {
                var higher = use[year] > keyUse[year] ? share.Choice : share.Key;
                Consider(variables.RateAtLeast(higher, year), node, allowance);
                foreach (var action in work)
                    Consider(variables.WorkDone(share.Choice, year, action), node, allowance);
            }
        }

        // With several actions, schedules can be mixed so that every other variable is whole.
        foreach (var share in node.Shares)
        {
            if (candidates.Count == 0)
                Consider(variables.Taking(share.Choice), node, allowance);
        }
    }

    private void Consider(BranchVariable variable, Node node, double allowance)
    {
        var offset = 0.0;
        foreach (var share in node.Shares)
            offset += share.Assets * (variable.WeightOf(share.Choice) - variable.WeightOf(share.Key));
        if (IsWhole(offset))
            return;
        foreach (var known in candidates)
        {
            if (known.Variable == variable)
                return;
        }

        // Untried variables come first, those nearest a half before the others.
        var fraction = offset - Math.Floor(offset);
        var downGain = fraction * variable.MeanGain(isUp: false);
        var upGain = (1 - fraction) * variable.MeanGain(isUp: true);
        var expectedScore = variable.Trials == 0
            ? double.MaxValue * fraction * (1 - fraction)
            : Score(downGain, upGain, allowance);
        candidates.Add(new Candidate(variable, offset, expectedScore));
    }

    private static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) < WholeTolerance;

    /// <summary>A variable, its linear value less its count at the keys, and its likely score.</summary>
    private sealed record Candidate(BranchVariable Variable, double Offset, double ExpectedScore);
}
