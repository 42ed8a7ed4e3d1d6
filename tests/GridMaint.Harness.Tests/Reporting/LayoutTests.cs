using GridMaint.Reporting.Figures;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Localization;
using GridMaint.Solvers;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Reporting;

/// <summary>Where text breaks, and where marks and sections go.</summary>
public class LayoutTests : InWorkspace
{
    [TestCase("Custo em valor presente (R$ × 1000)", 30, "Custo em valor presente|(R$ × 1000)")]
    [TestCase("Custo em valor presente (R$ × 1000)", 20, "Custo em valor|presente (R$ × 1000)")]
    [TestCase("(a) Caso I; HP 3; FEC 0,55; juros 15%", 34, "(a) Caso I; HP 3;|FEC 0,55; juros 15%")]
    [TestCase("Gap of the best plan so far (%)", 28, "Gap of the best|plan so far (%)")]
    [TestCase("it stops at 0.2 s or later", 19, "it stops at 0.2 s|or later")]
    [TestCase("one two three four five six", 24, "one two three|four five six")]
    [TestCase("customer-transformer", 12, "customer-|transformer")]
    [TestCase("abcdefghij", 6, "abcde|fghij")]
    public void Text_breaks_at_sensible_places_into_even_lines(string text, int width, string lines) =>
        Assert.That(string.Join('|', LineBreaks.Of(text, width, piece => piece.Length)), Is.EqualTo(lines));

    [TestCase(0.8, 200, "1 10 100")]
    [TestCase(0.04, 2, "0.05 0.1 0.2 0.5 1 2")]
    [TestCase(21, 24.5, "21 22 23 24")]
    public void A_logarithmic_axis_ends_at_its_values_and_has_round_marks(double low, double high, string marks)
    {
        var scale = Scale.OfPowers("", Math.Log10(low), Math.Log10(high), Wording.English, margin: 0.05);

        Assert.That(string.Join(' ', scale.Marks.Select(mark => mark.Text)), Is.EqualTo(marks));
        Assert.That(Math.Pow(10, scale.From), Is.InRange(0.7 * low, low));
    }

    [Test]
    public void The_largest_branch_goes_straight_on_and_every_section_hangs_from_its_parent()
    {
        (string Name, string Parent)[] tree = [("T1", null), ("T2", "T1"), ("L3", "T2"), ("L4", "T2"), ("B", "T1"), ("B1", "B"), ("L1", "T1")];
        var network = new Network([], tree.Select(each => new Section(each.Name, each.Parent, 1, 0)), []);

        var rows = SectionRows.Of(network);

        Assert.That(string.Join(", ", rows.Select(row => $"{row.Section.Name} {row.Lane}")), Is.EqualTo("T1 0, B 1, B1 2, L1 1, T2 0, L3 1, L4 1"));
        Assert.That(rows.Select(row => row.ParentRow is { } parent ? rows[parent].Section.Name : null), Is.EqualTo(rows.Select(row => row.Section.Parent)));
    }

    [Test, NeedsGraphics]
    public void A_network_shows_each_sections_customers_and_assets()
    {
        var summary = Here.Summarise("extends: paper\nlanguage: pt", (task, _) => task.Above100(1));

        var texts = Drawn.Of(summary, "network").ConvertAll(Drawn.Texts);

        Assert.That(texts.Select(figure => figure[0]), Is.EqualTo(new[]
        {
            "Caso I: 7 seções; 1.000 consumidores; 30 equipamentos",
            "Caso II: 7 seções; 1.000 consumidores; 76 equipamentos",
        }));
        Assert.That(string.Join('|', texts[1]), Does.Contain("L1|340|transformador ×3; infraestrutura-2 ×3; poste-2 ×3; poda-2|"));
    }

    [Test, NeedsGraphics]
    public void With_eight_solvers_no_text_of_a_boxplot_overlaps([Values(8, 16)] int width, [Values("en", "pt")] string language)
    {
        var summary = Here.Summarise(
            $$"""
            extends: quick
            language: {{language}}
            add:
              solvers: { solver: bps-plain, label: sa, cooling_rate: [0.8, 0.9, 0.99], annealing_steps: [1, 2] }
            figures:
              width_cm: {{width}}
              font_size: 9
              custom: [{ name: a, x: fec_limit }, { name: b, measure: seconds, scale: log }]
            """,
            (task, row) => task.Above100(row + task.Run, seconds: task.Run));

        Assert.That(Drawn.Of(summary, "custom").Concat(Drawn.Of(summary, "overview")).SelectMany(SvgText.Faults), Is.Empty);
    }
}
