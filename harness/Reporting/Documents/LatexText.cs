using System.Text;
using System.Text.RegularExpressions;

namespace GridMaint.Reporting.Documents;

/// <summary>Writes users' text so that pdflatex prints it as it is, with no further package.</summary>
internal static partial class LatexText
{
    private const int MostLettersNamed = 12;

    // Of Latin-1 and Latin Extended-A, pdflatex lacks a few letters, and has some only in the T1 encoding.
    private const string LatinLacking = "ĦħĸĿŀŉŦŧſ";
    private const string LatinInT1 = "«»ÐÞðþĄąĐđĘęĮįŊŋŲų‚„‹›";
    private const string KnownBeyondLatin = "ȘșȚț‐‑‒–—―‘’“”†‡•…‰€℃№™←↑→↓";

    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private const string Subscripts = "₀₁₂₃₄₅₆₇₈₉₊₋";
    private const string ScriptMeanings = "0123456789+-";

    // Each entry is a character and then its formula. Some Greek letters are Latin ones to TeX.
    private const string Formulas = """
        α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota κ\kappa λ\lambda
        μ\mu ν\nu ξ\xi οo π\pi ρ\rho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega
        Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
        Α\mathrm{A} Β\mathrm{B} Ε\mathrm{E} Ζ\mathrm{Z} Η\mathrm{H} Ι\mathrm{I} Κ\mathrm{K} Μ\mathrm{M} Ν\mathrm{N}
        Ο\mathrm{O} Ρ\mathrm{P} Τ\mathrm{T} Χ\mathrm{X}
        ≤\leq ≥\geq ⩽\leq ⩾\geq ≠\neq ≈\approx ≡\equiv ∼\sim ≃\simeq ≪\ll ≫\gg ∝\propto −- ∓\mp ⋅\cdot ∙\cdot ∗\ast
        ∞\infty ∆\Delta ∑\Sigma ∏\Pi √\surd ∂\partial ∇\nabla ∈\in ∉\notin ⊂\subset ⊆\subseteq ∪\cup ∩\cap ∅\emptyset
        ∀\forall ∃\exists ∧\wedge ∨\vee ↔\leftrightarrow ⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow ′' ″'' ℓ\ell
        """;

    private static readonly Lazy<Dictionary<char, string>> FormulaOf = new(() =>
        Formulas.Split([' ', '\n']).ToDictionary(entry => entry[0], entry => entry[1..]));

    public static string Escape(string text)
    {
        var escaped = new StringBuilder();
        var previous = ' ';
        foreach (var letter in text.EnumerateRunes())
        {
            escaped.Append(letter.IsAscii ? EscapeAscii((char)letter.Value, previous) : EscapeOther(letter));
            previous = letter.IsAscii ? (char)letter.Value : ' ';
        }

        return escaped.ToString();
    }

    /// <summary>Names the letters of an escaped text that pdflatex cannot print. Null if there are none.</summary>
    public static string? Warning(string escaped)
    {
        var letters = Unprintable().Matches(escaped).Select(match => match.Groups["letter"].Value).Distinct().ToList();
        if (letters.Count == 0)
            return null;
        return $"pdflatex cannot print the characters {string.Join(' ', letters.Take(MostLettersNamed))}, so it will "
            + "show their codes in the .tex tables. Use XeLaTeX or LuaLaTeX with a font that has them, or titles.";
    }

    private static string EscapeAscii(char letter, char previous) => letter switch
    {
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $"\\{letter}",
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '"' => @"\texttt{\char34}",

        // A row that began with one of these would give it to the \\ before it.
        '[' or ']' or '*' => $"{{{letter}}}",

        // Some pairs would otherwise join into a dash, a quote or an inverted mark.
        '-' or '`' when previous is '-' or '!' or '?' or '`' => $"{{}}{letter}",
        _ => char.IsControl(letter) ? " " : $"{letter}",
    };

    private static string EscapeOther(Rune rune) => (rune.IsBmp ? Spell((char)rune.Value) : null)
        ?? $@"{{\ifdefined\Uchar {rune}\else[U+{rune.Value:X4}]\fi}}";

    /// <summary>Null for a letter that only XeLaTeX and LuaLaTeX, which define \Uchar, can print.</summary>
    private static string? Spell(char letter)
    {
        if (LatinInT1.Contains(letter))
            return $@"{{\ifdefined\Uchar\else\fontencoding{{T1}}\selectfont\fi {letter}}}";
        // As text it would come from a bitmap font, which many journals refuse.
        if (letter == '±')
            return @"$\pm$";

        var isLatin = letter is >= '\u00A0' and <= '\u017F' && !LatinLacking.Contains(letter);
        if (isLatin || KnownBeyondLatin.Contains(letter))
            return $"{letter}";
        if (Superscripts.Contains(letter))
            return $"$^{{{ScriptMeanings[Superscripts.IndexOf(letter)]}}}$";
        if (Subscripts.Contains(letter))
            return $"$_{{{ScriptMeanings[Subscripts.IndexOf(letter)]}}}$";
        if (char.IsWhiteSpace(letter))
            return " ";
        return FormulaOf.Value.TryGetValue(letter, out var formula) ? $"${formula}$" : null;
    }

    [GeneratedRegex(@"\\ifdefined\\Uchar (?<letter>[^\\]+)\\else")]
    private static partial Regex Unprintable();
}
