using GridMaint.Input.Yaml;

namespace GridMaint.Input.Manifests;

/// <summary>A statement to test: over some scenarios, the first solver is better than the second, or the two tie.</summary>
internal sealed record Claim(string Text, SolverEntry First, SolverEntry Second, bool IsTie, IReadOnlyList<Scenario> Scenarios)
{
    public static Claim? Read(Value item, References references)
    {
        if ((item with { Key = "claim" }).Fields(Keys.Claim) is not { } fields)
            return null;
        var (text, scenarios) = (fields.Required("text")?.Text(), references.Matching(fields["where"]));
        var (first, second) = (fields["tie"]?.Items(), fields["better"], fields["than"]) switch
        {
            ([var one, var other], null, null) => (one, other),
            (null, { } better, { } than) => (better, than),
            _ => (null, null),
        };
        if (first is null)
            item.Refuse("The claim does not name two solvers.", "Give 'better: A' with 'than: B', or 'tie: [A, B]'.");
        if ((references.Solver(first), references.Solver(second), text) is not ({ } a, { } b, not null))
            return null;

        if (a == b || a.Kind.IsDeterministic || b.Kind.IsDeterministic)
            item.Refuse("A claim is tested on the repeated runs of two different heuristics.", "Name two labels of solvers that use a seed.");
        return new Claim(text, a, b, fields["tie"] is not null, scenarios);
    }
}
