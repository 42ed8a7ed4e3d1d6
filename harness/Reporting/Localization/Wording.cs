using System.Diagnostics;
using System.Globalization;
using GridMaint.Experiments;
using GridMaint.Experiments.Grid;
using GridMaint.Experiments.Solvers;
using GridMaint.Statistics.Claims;

namespace GridMaint.Reporting.Localization;

/// <summary>Phrases, titles and numbers in one language.</summary>
internal sealed class Wording(Language language, Titles titles)
{
    private const int MostKeysInATitle = 2;

    // Built by hand, because a machine may have no culture data.
    private static readonly NumberFormatInfo DecimalComma = new()
    {
        NumberDecimalSeparator = ",",
        NumberGroupSeparator = ".",
    };

    private readonly IReadOnlyDictionary<string, string> phrases = Phrases.In(language);

    /// <summary>For the commands that have no manifest.</summary>
    public static Wording English => new(Language.English, new Titles(new Dictionary<string, Prose>()));

    public NumberFormatInfo Numbers => language == Language.Portuguese ? DecimalComma : NumberFormatInfo.InvariantInfo;

    /// <summary>A phrase, with the values in its numbered places.</summary>
    public string this[string key, params object?[] values] => string.Format(Numbers, phrases[key], values);

    /// <summary>Those of the sentences that are given, as one paragraph.</summary>
    public static string Paragraph(params IEnumerable<string?> sentences) =>
        string.Join(' ', sentences.Where(sentence => !string.IsNullOrEmpty(sentence)));

    public static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    public string? Optional(string key) => phrases.GetValueOrDefault(key);

    /// <summary>"1 run", "20,000 runs".</summary>
    public string Count(long count, string noun) => this[count == 1 ? $"one.{noun}" : $"many.{noun}", count];

    public string Number(double value, string format) => value.ToString(format, Numbers);

    /// <summary>Empty where there is no value.</summary>
    public string Number(double? value, string format) => value is { } number ? Number(number, format) : "";

    /// <summary>A time in a sentence, with two significant digits and its unit.</summary>
    public string Duration(double seconds)
    {
        var (amount, unit) = seconds < 0.1 ? (1000 * seconds, "ms") : (seconds, "s");
        return $"{Number(amount, $"F{NumberPattern.DecimalsOfTime(amount)}")} {unit}";
    }

    /// <summary>Such as "p = 0.021".</summary>
    public string PValue(double p) => p < 0.0001 ? $"p < {Number(0.0001, "F4")}" : $"p = {Number(p, "G2")}";

    /// <summary>"18 scenarios", or "12 of 18 scenarios" if some are left out.</summary>
    public string Scenarios(int some, int all) =>
        some < all ? this["some-of", some, Count(all, "scenario")] : Count(all, "scenario");

    /// <summary>Two decimals and a sign, which a difference that rounds to zero lacks.</summary>
    public string Signed(double? difference) => Number(difference, NumberPattern.Signed);

    public string Say(Prose prose) => prose.In(language);

    /// <summary>The manifest's, or else ours for a name that GridMaint itself supplies, or else the name.</summary>
    public string Title(string name) => titles.Of(name, language) ?? Optional($"name.{name}") ?? name;

    /// <summary>Whether a variant's title gives only its values, since with their keys it would fit nowhere.</summary>
    public bool IsAbridged(SolverEntry solver) =>
        solver.Sweep.Count > MostKeysInATitle && titles.Of(solver.Label, language) is null;

    /// <summary>A variant of a sweep that has no title of its own takes its family's, with its settings.</summary>
    public string Title(SolverEntry solver)
    {
        if (solver.Sweep.Count == 0 || titles.Of(solver.Label, language) is not null)
            return Title(solver.Label);
        var isAbridged = IsAbridged(solver);
        return Bracketed(solver, swept => (isAbridged ? "" : $"{Title(swept.Key)}=") + Setting(swept.Value));
    }

    /// <summary>The title of a variant's family, with a word for each swept parameter.</summary>
    public string Bracketed(SolverEntry solver, Func<SweptValue, string> word) =>
        $"{Title(solver.Family)} [{List(solver.Sweep.Select(word))}]";

    /// <summary>The value of a solver's parameter.</summary>
    public string Setting(object value) =>
        value is double number ? number.ToString(Numbers) : SolverParameter.Spell(value);

    public string Title(OpenChoice choice) =>
        choice.Solver is null ? this["choice.layout"] : $"{Title(choice.Solver)} {Title(choice.Key)}";

    /// <summary>Short enough for a table's column.</summary>
    public string Heading(Axis axis) => titles.Of(axis.Key, language) ?? Optional($"axis.{axis.Key}") ?? axis.Heading;

    /// <summary>In full, as in a sentence.</summary>
    public string Title(GroupKey key) => key is ScenarioKey { Axis: var axis }
        ? titles.Of(key.Name, language) ?? Optional($"key.{key.Name}") ?? Heading(axis!)
        : Title(key.Name);

    /// <summary>With every number named, as in "HP 3" or "FEC 2.3112 (slack 75%)".</summary>
    public string Describe(Axis axis, AxisValue value)
    {
        var name = titles.Of(axis.Key, language) ?? Optional($"in-title.{axis.Key}") ?? Heading(axis);
        return value switch
        {
            SlackLimit { IsSettled: false } => Show(axis, value),
            SlackLimit => $"{name} {Number(value.Number, "0.0000")} ({Show(axis, value.AsWritten())})",
            _ => $"{name} {Show(axis, value)}",
        };
    }

    /// <summary>As a cell under the axis's heading, where a limit that is only a percentage needs its name.</summary>
    public string Show(Axis axis, AxisValue value) =>
        value is SlackLimit { IsSettled: false } ? this["slack", axis.Show(value, Numbers)] : axis.Show(value, Numbers);

    /// <summary>The values that some scenarios share, by one of them.</summary>
    public string Describe(IEnumerable<ScenarioKey> keys, Scenario scenario) =>
        Describe(keys, new StudyPart([scenario], Solvers: []));

    public string Describe(IEnumerable<GroupKey> keys, StudyPart part) =>
        List(keys.Select(key => Spell(key, part).InFull));

    /// <summary>As a mark on an axis that names the keys.</summary>
    public string Show(IEnumerable<GroupKey> keys, StudyPart part) => List(keys.Select(key => Spell(key, part).Alone));

    /// <summary>What each of an author's titles of panels stands for. Null if there are none.</summary>
    public string? PanelTitles(Boxplot boxplot)
    {
        string Explain(Prose title, StudyPart panel) => $"\"{Say(title)}\" = {Describe(boxplot.PanelKeys, panel)}";

        return boxplot is { PanelTitles: { } given, PanelKeys: [_, ..] }
            ? this["boxplot.panel-titles", string.Join("; ", given.Zip(boxplot.Panels, Explain))]
            : null;
    }

    /// <summary>Defines those of a scenario's terms that these texts use.</summary>
    public string TermsIn(params IEnumerable<string> texts)
    {
        var used = texts.SelectMany(text => text.Split(' ', ',', '(')).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return Paragraph(
            used.Contains("HP") ? this["term.horizon"] : null,
            used.Contains("FEC") ? this["term.fec"] : null,
            used.Contains(this["slack", ""].Trim()) ? this["slack-limit"] : null);
    }

    public string Describe(Scenario scenario) => Describe(scenario.Network.Name, scenario.GivenValues);

    public string Describe(string network, IEnumerable<(Axis Axis, AxisValue Value)> values) =>
        List(values.Select(each => Describe(each.Axis, each.Value)).Prepend(Title(network)));

    public string List(IEnumerable<string> items) => string.Join($"{this["list-separator"]} ", items);

    /// <summary>A list in a sentence, with "and" before its last item.</summary>
    public string Enumerate(List<string> items) =>
        items is [_, .., var last] ? this["and-last", List(items[..^1]), last] : List(items);

    public string PresentCost(Manifest manifest) => this["present-cost", CostUnit(manifest)];

    public string CostUnit(Manifest manifest) => manifest.CostUnit ?? this["unnamed-unit"];

    /// <summary>The phrase of a member of an enum, whose key is the prefix and the member's name.</summary>
    public string Name(string prefix, Enum member) => this[$"{prefix}.{member.ToString().ToLowerInvariant()}"];

    private (string Alone, string InFull) Spell(GroupKey key, StudyPart part) => (key, key.ValueIn(part)) switch
    {
        (ScenarioKey { Axis: { } axis }, AxisValue value) => (Show(axis, value), Describe(axis, value)),
        (_, int assets) => (Number(assets, "N0"), Count(assets, "asset")),
        (_, string network) => (Title(network), Title(network)),
        (_, SweptValue swept) => (Setting(swept.Value), $"{Title(key)} = {Setting(swept.Value)}"),
        _ => throw new UnreachableException($"The key {key.Name} has no wording."),
    };
}
