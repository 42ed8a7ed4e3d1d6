namespace GridMaint.Solvers.Exact.Schedules;

/// <summary>Neighbouring nodes of one layer of a lattice, from the start to just before the end.</summary>
internal readonly record struct NodeRange(int Start, int End)
{
    public int Count => End - Start;

    public bool Contains(int node) => node >= Start && node < End;
}
