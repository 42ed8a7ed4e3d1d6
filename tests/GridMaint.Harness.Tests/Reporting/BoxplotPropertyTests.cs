using System.Text.RegularExpressions;
using System.Xml.Linq;
using GridMaint.Tests.Statistics;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

/// <summary>Reads random figures as a person would: from the numbers on the axis to the marks in the chart.</summary>
[NeedsGraphics]
public class BoxplotPropertyTests : WithGivenCosts
{
    private static readonly int[] Gaps = [0, 0, 0, 1, 2, 3, 5, 8, 13, 40, 150];

    [Test]
    public void Each_mark_is_at_its_value_or_is_counted_as_cut_off([Range(1, 120)] int seed)
    {
        var random = new Random(seed);
        T OneOf<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var (measure, isLogarithmic) = (OneOf("cost", "gap", "seconds"), OneOf(true, false));
        var offset = measure == "cost" ? 100 : 0;
        var (from, to) = (OneOf<double?>(null, null, 0.47, 1.53) + offset, OneOf<double?>(null, null, 2.53, 10.47) + offset);
        (Solvers, Runs) = ($"{A}, exact", OneOf(1, 2, 5, 12));
        var groups = Enumerable.Range(0, 3).Select(_ => random.Next(4) == 0 ? [] : random.GetItems(Gaps, Runs)).ToList();
        var range = string.Join(", ", new[] { from is null ? null : $"from: {from}", to is null ? null : $"to: {to}" }.OfType<string>());
        OtherKeys = $$"""
            figures:
              custom: { name: f, measure: {{measure}}, x: fec_limit, marks: runs, scale: {{(isLogarithmic ? "log" : "linear")}}, range: { {{range}} } }
            """;

        var rows = groups.Select((gaps, index) =>
            gaps is [] ? $"0.{index + 1}: - | -" : $"1.{index + 1}: {string.Join(' ', gaps.Select(gap => 100 + gap))} | 100!");
        var chart = new ChartReading(Drawn.Of(Given([.. rows]), "custom").Single(), isLogarithmic);

        var boxes = groups.Where(gaps => gaps.Length > 0)
            .Select(gaps => gaps.Select((gap, run) => measure == "seconds" ? run + 1.0 : gap + offset).Order().ToList()).ToList();
        bool IsOnAxis(double value) => !(value < from || value > to || (isLogarithmic && value == 0));
        var values = boxes.SelectMany(box => box).ToList();
        Assert.That(chart.Words.Count(word => word == "infeasible"), Is.EqualTo(groups.Count - boxes.Count));
        Assert.That(chart.Words.Where(word => word != "infeasible").Sum(Number), Is.EqualTo(values.Count(value => !IsOnAxis(value))));
        Assert.That(chart.Ticks, Has.None.LessThan(values.Any(value => value < from) ? from : 0));
        Assert.That(chart.Ticks, Has.None.GreaterThan(values.Any(value => value > to) ? to : double.MaxValue));
        Assert.That(chart.Ticks.Count > 0, Is.EqualTo(values.Count > 0));
        chart.AssertAt(chart.Dots, values.Where(IsOnAxis));
        chart.AssertAt(chart.Means, boxes.Select(box => box.Average()).Where(IsOnAxis));
        chart.AssertAt(chart.LinesAcross(width: "2"), boxes.Select(box => Quantile(box, 0.5)).Where(IsOnAxis));
        chart.AssertAt(chart.LinesAcross(width: "1"), boxes.SelectMany(QuartilesAndWhiskers).Where(IsOnAxis));
    }

    private static double Quantile(List<double> sorted, double share)
    {
        var place = share * (sorted.Count - 1);
        var (below, above) = (sorted[(int)Math.Floor(place)], sorted[(int)Math.Ceiling(place)]);
        return below + ((place % 1) * (above - below));
    }

    private static double[] QuartilesAndWhiskers(List<double> sorted)
    {
        var (q1, q3) = (Quantile(sorted, 0.25), Quantile(sorted, 0.75));
        var inside = sorted.FindAll(value => value >= q1 - (1.5 * (q3 - q1)) && value <= q3 + (1.5 * (q3 - q1)));
        return [q1, q3, Math.Min(q1, inside[0]), Math.Max(q3, inside[^1])];
    }

    /// <summary>The heights, in pixels, of what an upright chart of one solver holds.</summary>
    private sealed class ChartReading
    {
        private readonly bool isLogarithmic;
        private readonly List<XElement> shapes;
        private readonly List<(double Value, double Height)> ticks;

        public ChartReading(XElement svg, bool isLogarithmic)
        {
            this.isLogarithmic = isLogarithmic;
            shapes = [.. svg.Elements(svg.Name.Namespace + "g").Elements()];
            var left = (float)svg.Descendants(svg.Name.Namespace + "clipPath").Elements().First().Attribute("x");
            var labels = SvgText.AllOf(svg).Where(text => text.Box.Right < left && Regex.IsMatch(text.Text, @"^-?[\d.,]+$"));
            var grid = svg.Elements().Where(shape => (string)shape.Attribute("stroke") == "#E6E6E6").SelectMany(Heights).Distinct();
            ticks = [.. labels.OrderBy(text => text.Box.MidY).Select(text => Number(text.Text)).Zip(grid.Order())];
        }

        public List<double> Ticks => ticks.ConvertAll(tick => tick.Value);

        public List<string> Words => [.. Shapes("text").Select(text => text.Value)];

        public IEnumerable<double> Dots => Circles(radius => radius < 2);

        public IEnumerable<double> Means => Circles(radius => radius > 2);

        public IEnumerable<double> LinesAcross(string width) =>
            from path in Shapes("path")
            where (string)path.Attribute("stroke") == "#1A1A1A" && (string)path.Attribute("stroke-width") == width
            let heights = Heights(path).Distinct().ToList()
            where heights.Count == 1
            select heights[0];

        public void AssertAt(IEnumerable<double> heights, IEnumerable<double> values)
        {
            Assert.That(heights.Count(), Is.EqualTo(values.Count()));
            var numbered = ticks.FindAll(tick => tick.Value > 0 || !isLogarithmic);
            if (numbered is not [var top, .., var bottom])
            {
                Assert.That(values.Distinct().Count(), Is.AtMost(1), "Different values need two numbers to be read against.");
                return;
            }

            double Place(double value) => isLogarithmic ? Math.Log10(value) : value;
            double HeightOf(double value) =>
                top.Height + ((bottom.Height - top.Height) * (Place(value) - Place(top.Value)) / (Place(bottom.Value) - Place(top.Value)));
            Assert.That(heights.Order(), Is.EqualTo(values.Select(HeightOf).Order()).Within(0.05));
        }

        private static IEnumerable<double> Heights(XElement path) =>
            Regex.Matches((string)path.Attribute("d"), @" (-?[\d.]+)").Select(point => Number(point.Groups[1].Value));

        private IEnumerable<XElement> Shapes(string name) => shapes.Where(shape => shape.Name.LocalName == name);

        private IEnumerable<double> Circles(Predicate<double> hasRadius) =>
            from circle in Shapes("ellipse")
            where (string)circle.Attribute("fill") != "white" && hasRadius((double)circle.Attribute("rx"))
            select (double)circle.Attribute("cy");
    }
}
