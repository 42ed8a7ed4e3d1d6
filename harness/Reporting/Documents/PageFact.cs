using GridMaint.Experiments;
using GridMaint.Experiments.Solvers;
using GridMaint.Reporting.Localization;

namespace GridMaint.Reporting.Documents;

/// <summary>An entry of the page's provenance.</summary>
internal sealed record PageFact(string Term, string Text)
{
    public static List<PageFact> AllOf(Provenance origin, Manifest manifest, Wording words)
    {
        var machine = origin.Machine;
        var computer = $"{machine.System}, {machine.Architecture}, {words.Count(machine.Cores, "core")}";
        var seeds = string.Join(", ", origin.Seeds ?? [origin.Seed!.Value]);
        var runs = words["origin.seeds", origin.Runs, seeds, origin.Discounting];
        var jobs = origin.Jobs is { } count ? words["origin.jobs", count] : null;
        return
        [
            new(words["origin.program"], $"GridMaint {origin.Version}"),
            new(words["origin.reported"], words["origin.when", origin.Reported, computer, machine.Runtime]),
            new(words["origin.runs"], Wording.Paragraph(runs, jobs)),
            .. manifest.Solvers.Zip(origin.Solvers, (solver, used) => Of(words.Title(solver), used, words)),
            .. origin.Inputs.Select(input => new PageFact(input.File, $"SHA-256 {input.Sha256}")),
        ];
    }

    private static PageFact Of(string title, Provenance.Algorithm used, Wording words)
    {
        var settings = from parameter in used.Parameters
                       where parameter.Value is not null
                       select $"{parameter.Key} {SolverParameter.Spell(parameter.Value)}";
        var code = string.Join(", ", used.Implementations);
        return new PageFact(title, words["origin.solver", used.Solver, code, string.Join(", ", settings)]);
    }
}
