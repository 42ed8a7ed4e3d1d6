using GridMaint.Solvers;

namespace GridMaint.Reporting.Figures;

/// <summary>A section's place in the drawing of its network.</summary>
/// <param name="Section">That is drawn.</param>
/// <param name="Lane">Counts the steps to the right.</param>
/// <param name="ParentRow">Of the section that feeds it. Null for the substation.</param>
internal sealed record SectionRow(Section Section, int Lane, int? ParentRow);

/// <summary>
/// Gives each section a row, as in a one-line diagram: the largest branch goes straight down, and the others step
/// to the right. However deep the tree, it then needs few lanes.
/// </summary>
internal static class SectionRows
{
    public static List<SectionRow> Of(Network network)
    {
        var children = network.Sections.ToLookup(section => section.Parent);
        int SizeOf(Section section) => 1 + children[section.Name].Sum(SizeOf);

        List<SectionRow> rows = [];
        void AddChildren(string? parent, int lane, int? parentRow)
        {
            // A feeder on the substation's own line would make its sections look like the other feeders.
            var areFeeders = parent is null && children[parent].Count() > 1;
            var trunk = children[parent].Where(child => children.Contains(child.Name) && !areFeeders).MaxBy(SizeOf);
            foreach (var child in children[parent].OrderBy(child => child == trunk))
            {
                var ownLane = child == trunk ? lane : lane + 1;
                rows.Add(new SectionRow(child, ownLane, parentRow));
                AddChildren(child.Name, ownLane, rows.Count - 1);
            }
        }

        AddChildren(parent: null, lane: 0, parentRow: null);
        return rows;
    }
}
