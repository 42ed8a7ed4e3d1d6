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
        for (var index = 0; index < sections.Count; index++)
        {
            parents[index] = ParentOf(sections[index], indexOf);
            if (parents[index] >= 0)
                childrenLeft[parents[index]]++;
        }

        // Leaves first and without recursion, because a feeder may be one long chain.
        var complete = new Queue<int>(Enumerable.Range(0, sections.Count).Where(index => childrenLeft[index] == 0));
        while (complete.TryDequeue(out var index))
        {
            var parent = parents[index];
            if (parent < 0)
                continue;
            customers[parent] += customers[index];
            childrenLeft[parent]--;
            if (childrenLeft[parent] == 0)
                complete.Enqueue(parent);
        }

        if (childrenLeft.Any(count => count > 0))
            throw new ArgumentException("The sections' parents form a cycle.", nameof(sections));
        return [.. customers.Select(count => count / total)];
    }

    /// <summary>-1 for the head of a feeder.</summary>
    private static int ParentOf(Section section, Dictionary<string, int> indexOf)
    {
        if (section.Parent is null)
            return -1;
        return indexOf.TryGetValue(section.Parent, out var parent)
            ? parent
            : throw new ArgumentException($"Section '{section.Name}' names an unknown parent.", nameof(section));
    }
}
