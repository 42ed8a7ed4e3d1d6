using GridMaint.Experiments.Solvers;

namespace GridMaint.Experiments;

/// <summary>How names are shown to readers. No seed, file name or CSV file depends on it.</summary>
internal sealed class Titles(IReadOnlyDictionary<string, Prose> byName)
{
    /// <summary>The title of a network, a type, an action, or a label as the manifest writes it.</summary>
    public string Of(string name, Language language) => byName.GetValueOrDefault(name)?.In(language) ?? name;

    /// <summary>A variant of a sweep that has no title of its own takes its family's, with its settings.</summary>
    public string Of(SolverEntry solver, Language language)
    {
        if (solver.Sweep.Count == 0 || byName.ContainsKey(solver.Label))
            return Of(solver.Label, language);
        return $"{Of(solver.Family, language)} [{string.Join(", ", solver.Sweep)}]";
    }
}
