using GridMaint.Experiments;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Localization;
using GridMaint.Solvers;
using SkiaSharp;

namespace GridMaint.Reporting.Figures;

/// <summary>A network's tree of sections, with the customers and the assets of each beside it.</summary>
internal sealed class NetworkFigure
{
    private const int MostSections = 60;
    private const float TreeShare = 0.17f;
    private const float LineInset = 9;
    private const float BoxPadding = 4;
    private const float RowGap = 10;
    private const float ColumnGap = 10;
    private const float NameShare = 0.3f;

    // With less room than this, the assets are only counted.
    private const float NarrowestList = 70;

    private readonly Wording words;
    private readonly TextStyle text;
    private readonly float width;
    private readonly float laneWidth;
    private readonly List<SectionRow> rows;
    private readonly ILookup<string, Asset> assets;
    private readonly List<List<string>> names;
    private readonly string customersHeading;
    private readonly string assetsHeading;
    private readonly float customersRight;
    private readonly List<List<string>> assetLines;

    private NetworkFigure(FigureData data, Network network)
    {
        words = data.Words;
        text = data.Style.Small;
        width = data.Width;
        rows = SectionRows.Of(network);
        laneWidth = Math.Max(2 * LineInset, TreeShare * width / Math.Max(2, rows.Max(row => row.Lane)));
        assets = network.Assets.ToLookup(asset => asset.Section);
        names = rows.ConvertAll(row => text.Bold.Wrap(row.Section.Name, NameShare * width));
        var tree = rows.Select((row, index) => BoxOf(index, top: 0).Right).Append(Substation(top: 0).Right).Max();
        var fullHeadings = text.Bold.Width(words["network.customers"] + words["network.assets"]) + (2 * ColumnGap);
        var length = tree + fullHeadings <= width ? "" : ".short";
        customersHeading = words[$"network.customers{length}"];
        assetsHeading = words[$"network.assets{length}"];
        var customers = rows.Select(Customers).Append(customersHeading).Max(text.Bold.Width);
        customersRight = tree + ColumnGap + customers;
        assetLines = rows.ConvertAll(row => text.Wrap(Assets(row.Section), width - AssetsLeft));
    }

    private float AssetsLeft => customersRight + ColumnGap;

    public static IEnumerable<Figure> Of(FigureData data) =>
        from named in data.Summary.Manifest.Networks
        where IsDrawn(named)
        select new Figure(
            data,
            $"network-{FileNames.Of(named.Name)}",
            Title(named, data.Words),
            data.Words["network.note"],
            () => new NetworkFigure(data, named.Network).LayOut());

    public static IEnumerable<string> LeftOut(FigureData data) =>
        data.Summary.Manifest.Networks.Where(named => !IsDrawn(named)).Select(named => named.PoolName).Distinct();

    private static bool IsDrawn(NamedNetwork named) =>
        named.SizeGroup is null && named.Network.Sections.Count <= MostSections;

    private static string Title(NamedNetwork named, Wording words)
    {
        var network = named.Network;
        string[] counts =
        [
            words.Count(network.Sections.Count, "section"),
            words.Count(network.Sections.Sum(section => section.Customers), "customer"),
            words.Count(network.Assets.Count, "asset"),
        ];
        return $"{words.Title(named.Name)}: {words.List(counts)}";
    }

    private string Customers(SectionRow row) => words.Number(row.Section.Customers, "N0");

    private string Assets(Section section)
    {
        var all = assets[section.Name].ToList();
        var byType = all.CountBy(asset => asset.Type).Select(each => Counted(words.Title(each.Key), each.Value));
        var isListed = all.Count > 0 && width - AssetsLeft >= NarrowestList;
        return isListed ? words.List(byType) : words.Number(all.Count, "N0");
    }

    private string Counted(string type, int count) => count == 1 ? type : $"{type} ×{words.Number(count, "N0")}";

    private SKRect Substation(float top) =>
        SKRect.Create(0, top, text.Bold.Width(words["network.substation"]) + (2 * BoxPadding), text.LineHeight + 2);

    private SKRect BoxOf(int row, float top)
    {
        var boxWidth = Math.Max(2 * LineInset, names[row].Max(text.Bold.Width) + (2 * BoxPadding));
        return SKRect.Create(rows[row].Lane * laneWidth, top, boxWidth, (names[row].Count * text.LineHeight) + 2);
    }

    private float HeightOf(int row) =>
        (Math.Max(names[row].Count, assetLines[row].Count) * text.LineHeight) + 2 + RowGap;

    private Body LayOut()
    {
        var height = Substation(top: 0).Height + RowGap + Enumerable.Range(0, rows.Count).Sum(HeightOf);
        return new Body(Draw) { OwnSize = new SKSize(width, height) };
    }

    private void Draw(Surface surface, SKRect area)
    {
        var before = surface.Canvas.Save();
        surface.Canvas.Translate(area.Left, area.Top);
        var substation = Substation(top: 0);
        var boxes = new List<SKRect>();
        var top = substation.Bottom + RowGap;
        for (var row = 0; row < rows.Count; top += HeightOf(row++))
        {
            if (row % 2 == 0)
                surface.Fill(SKRect.Create(0, top - (RowGap / 2), width, HeightOf(row)), Pen.Band);
            boxes.Add(BoxOf(row, top));
        }

        DrawHeader(surface, substation);
        foreach (var (index, row) in rows.Index())
        {
            var isLastChild = rows.FindLastIndex(other => other.ParentRow == row.ParentRow) == index;
            Connect(surface, row.ParentRow is { } parent ? boxes[parent] : substation, boxes[index], isLastChild);
            DrawRow(surface, index, boxes[index]);
        }

        surface.Canvas.RestoreToCount(before);
    }

    private void DrawHeader(Surface surface, SKRect substation)
    {
        surface.Fill(substation, Pen.Ink);
        var white = text.Bold with { Color = ScottPlot.Colors.White };
        surface.Write(words["network.substation"], substation.MidX, substation.MidY, white, SKTextAlign.Center);
        surface.Write(customersHeading, customersRight, substation.MidY, text.Bold, SKTextAlign.Right);
        surface.Write(assetsHeading, AssetsLeft, substation.MidY, text.Bold);
    }

    private static void Connect(Surface surface, SKRect parent, SKRect child, bool isLastChild)
    {
        const float Thickness = 1.2f;
        var x = parent.Left + LineInset;
        var goesStraightOn = child.Left == parent.Left;
        var end = goesStraightOn ? child.Top : child.MidY;
        if (isLastChild)
            surface.Fill(new SKRect(x - (Thickness / 2), parent.Bottom, x + (Thickness / 2), end), Pen.Ink);
        if (!goesStraightOn)
            surface.Rule(x - (Thickness / 2), child.Left, child.MidY, Thickness);
    }

    private void DrawRow(Surface surface, int row, SKRect box)
    {
        surface.Fill(box, Pen.Ink);
        surface.Fill(SKRect.Inflate(box, -1, -1), ScottPlot.Colors.White);
        surface.Write(names[row], box.MidX, box.Top + 1, text.Bold, SKTextAlign.Center);
        surface.Write([Customers(rows[row])], customersRight, box.Top + 1, text, SKTextAlign.Right);
        surface.Write(assetLines[row], AssetsLeft, box.Top + 1, text);
    }
}
