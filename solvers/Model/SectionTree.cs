namespace GridMaint.Solvers;

internal static class SectionTree
{
    /// <summary>N(s) / N(total) of Eq. 1, where N(s) is a section's own customers and all those downstream.</summary>
    public static double[] InterruptedShares(IReadOnlyList<Section> sections, Dictionary<string, int> indexOf)
    {
        var customers = sections.Select(section => (double)section.Customers).ToArray();
        var total = customers.Sum();
        if (total <= 0 || customers.Any(count => count < 0))
            throw new ArgumentException("The network needs customers, and no negative count.", nameof(sections));

        var parents = new int[sections.Count];
        var childrenLeft = new int[sections.Count];
        foreach (var (index, section) in sections.Index())
        {
            if (section.Parent is null)
                parents[index] = -1;
            else if (indexOf.TryGetValue(section.Parent, out parents[index]))
                childrenLeft[parents[index]]++;
            else
                throw new ArgumentException($"Section '{section.Name}' names an unknown parent.", nameof(sections));
        }

        // Leaves first and without recursion, because a feeder may be one long chain.
        var complete = new Queue<int>(Enumerable.Range(0, sections.Count).Where(index => childrenLeft[index] == 0));
        while (complete.TryDequeue(out var index))
        {
            var parent = parents[index];
            if (parent < 0)
                continue;
            customers[parent] += customers[index];
            if (--childrenLeft[parent] == 0)
                complete.Enqueue(parent);
        }

        if (childrenLeft.Any(count => count > 0))
            throw new ArgumentException("The sections' parents form a cycle.", nameof(sections));
        return [.. customers.Select(count => count / total)];
    }
}
