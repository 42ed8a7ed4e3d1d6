using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace GridMaint.Reporting.Documents;

/// <summary>Markup. It is made only from interpolated strings, and whatever fills a hole is escaped unless it is markup already.</summary>
internal sealed record Html
{
    private Html(string markup) => Markup = markup;

    public static Html Empty { get; } = new("");

    public string Markup { get; }

    public static Html Of(Builder template) => new(template.Text.ToString());

    public static Html Style(string builtInFile) => new($"<style>\n{Resources.Text(builtInFile)}</style>");

    /// <summary>A table that scrolls sideways on a narrow screen.</summary>
    public static Html Table(IEnumerable<string> header, IEnumerable<IEnumerable<object?>> rows) => Of($"""
        <div class="scroll"><table><thead><tr>{header.Select(name => Of($"<th>{name}</th>"))}</tr></thead>
        <tbody>{rows.Select(row => Of($"<tr>{row.Select(cell => Of($"<td>{cell}</td>"))}</tr>\n"))}</tbody></table></div>
        """);

    [InterpolatedStringHandler]
    internal readonly struct Builder(int literalLength, int formattedCount)
    {
        public StringBuilder Text { get; } = new(literalLength + formattedCount);

        public void AppendLiteral(string markup) => Text.Append(markup);

        public void AppendFormatted(object? value) => Text.Append(value switch
        {
            Html html => html.Markup,
            IEnumerable<Html> parts => string.Concat(parts.Select(part => part.Markup)),
            _ => WebUtility.HtmlEncode($"{value}"),
        });
    }
}
