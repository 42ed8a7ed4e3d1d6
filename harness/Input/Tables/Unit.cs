using System.Text.RegularExpressions;

namespace GridMaint.Input.Tables;

/// <summary>The unit of a numeric column, from brackets in its heading or from a row of units.</summary>
/// <param name="Text">As it is written; empty if none is stated.</param>
/// <param name="Scale">The factor that gives failures a year, a plain ratio, a count or single units of money.</param>
/// <param name="Currency">Such as R$.</param>
/// <param name="Metres">The length that the numbers are for each of, or are themselves counted in.</param>
internal sealed partial record Unit(string Text, decimal Scale = 1, string? Currency = null, decimal? Metres = null)
{
    public static readonly Unit Unstated = new("");

    public bool IsPercent { get; private init; }

    public bool NamesYear => Text.Length > 0 && WordsOf(Text).Any(IsYear);

    /// <summary>As <see cref="Parse"/>, but a quantity may be in any unit, and a name may have any remark.</summary>
    public static Unit? Of(string text, Measure measure) =>
        Parse(text, measure) ?? (measure is Measure.Amount or Measure.Text ? new Unit(text) : null);

    /// <summary>Null if any word of it is unknown or does not suit the measure.</summary>
    public static Unit? Parse(string text, Measure measure)
    {
        if (text.Length == 0)
            return Unstated;
        var unit = new Unit(text);
        var previous = "";
        foreach (var word in WordsOf(text))
        {
            unit = unit?.With(word, measure, previous);
            previous = word;
        }

        return unit;
    }

    public static string AdviceFor(Measure measure) => measure switch
    {
        Measure.Rate => "Give failures a year, and write (1/year) or no unit.",
        Measure.Money => "Write a unit such as (R$) or (R$ mil), or none.",
        Measure.Text or Measure.Factor or Measure.Limit or Measure.Count or Measure.Amount =>
            "Give plain numbers, and remove the unit.",
    };

    /// <summary>Whether a title says something like "Valores em R$ mil".</summary>
    public static bool MentionsScale(string text) =>
        WordsOf(text).Any(word => word == "%" || (word.Length > 2 && (MultipleOf(word) ?? TimesAYear(word)) > 1));

    /// <summary>Null if the text names no length.</summary>
    public static decimal? MetresIn(string text) => Synonyms.Fold(text) switch
    {
        "km" or "quilometro" or "quilometros" or "kilometre" or "kilometres" or "kilometer" or "kilometers" => 1000,
        "m" or "metro" or "metros" or "metre" or "metres" or "meter" or "meters" => 1,
        "mi" or "mile" or "miles" or "milha" or "milhas" => 1609.344m,
        "ft" or "foot" or "feet" => 0.3048m,
        _ => null,
    };

    private static IEnumerable<string> WordsOf(string text)
    {
        var plain = Synonyms.WithoutAccents(text).Replace("kr$", "k r$", StringComparison.Ordinal);
        return Word().Matches(plain).Select(match => match.Value);
    }

    private static decimal? MultipleOf(string word) => word switch
    {
        "k" or "mil" or "milhar" or "milhares" or "thousand" or "thousands" or "1000" or "1.000" or "1,000" => 1000,
        "mi" or "milhao" or "milhoes" or "million" or "millions" => 1_000_000,
        _ => null,
    };

    private static decimal? TimesAYear(string word) => word switch
    {
        "ano" or "anos" or "anual" or "year" or "years" or "yr" or "y" or "annual" or "annum" => 1,
        "semestre" => 2,
        "trimestre" or "quarter" => 4,
        "mes" or "mensal" or "month" or "monthly" => 12,
        "dia" or "day" => 365,
        "hora" or "hour" or "h" => 8760,
        _ => null,
    };

    private static bool ChangesNothing(string word) => word
        is "/" or "1" or "x" or "a" or "ao" or "de" or "em" or "in" or "of" or "per" or "por" or "p" or "u" or "pu"
        or "f" or "falha" or "falhas" or "failure" or "failures" or "occ" or "ocorrencias" or "interrupcoes"
        or "int" or "interruptions" or "acao" or "action" or "fator" or "factor" or "adimensional" or "ratio"
        or "n" or "no" or "#" or "un" or "und" or "unid" or "unidade" or "unidades" or "unit" or "units" or "qtd"
        or "count" or "numero" or "number" or "uc" or "ucs" or "clientes" or "consumidores" or "customers"
        or "opcional" or "optional";

    private static bool IsYear(string word) => word is ['2', '0', >= '0' and <= '9', >= '0' and <= '9'];

    [GeneratedRegex(@"[a-z]*\$|[a-z]+|[0-9]+([.,][0-9]+)*|[^\s.,·*×^_()\[\]°–—−-]")]
    private static partial Regex Word();

    private Unit? With(string word, Measure measure, string previous)
    {
        // Beside money or a count, "mi" and "M" are lengths only after a slash: otherwise they may be millions.
        var isDivisor = previous is "/" or "per" or "por";
        var mayBeLength = measure is Measure.Rate or Measure.Amount || isDivisor || word is not ("mi" or "m");
        var takesLength = measure is Measure.Rate or Measure.Money or Measure.Amount && MultipleOf(previous) is null;
        if (mayBeLength && MetresIn(word) is { } metres)
            return takesLength ? this with { Metres = metres } : null;
        if (word is "%" or "percent" or "pct" && measure is Measure.Rate or Measure.Factor)
            return this with { Scale = Scale / 100, IsPercent = true };
        if (MultipleOf(word) is { } multiple)
            return measure is Measure.Money or Measure.Count && Scale == 1 ? this with { Scale = multiple } : null;
        if (TimesAYear(word) is { } times)
            return times == 1 || (measure == Measure.Rate && Scale <= 1) ? this with { Scale = Scale * times } : null;
        if (WrittenNumber.CurrencyNamed(word) is { } currency)
            return measure == Measure.Money ? this with { Currency = currency } : null;
        return ChangesNothing(word) || IsYear(word) ? this : null;
    }
}
