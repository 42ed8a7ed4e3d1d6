using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace GridMaint.Input.Yaml;

/// <summary>Writes a tree as a person would lay it out: short lists and mappings on one line.</summary>
internal static class YamlWriter
{
    private const int LineWidth = 120;
    private const int LongestOneLiner = 70;

    public static string Write(YamlMap root)
    {
        using var text = new StringWriter();
        var settings = new EmitterSettings().WithBestWidth(LineWidth).WithIndentedSequences().WithNewLine("\n");
        var emitter = new Emitter(text, settings);
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        Emit(emitter, root, isOneLine: false);
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());
        return text.ToString();
    }

    private static void Emit(Emitter emitter, YamlNode node, bool isOneLine)
    {
        void EmitChild(YamlNode child) => Emit(emitter, child, LengthOf(child) <= LongestOneLiner);

        switch (node)
        {
            case YamlMap map:
                var mapStyle = isOneLine ? MappingStyle.Flow : MappingStyle.Block;
                emitter.Emit(new MappingStart(default, default, isImplicit: true, mapStyle));
                foreach (var child in map.Entries.SelectMany(entry => new[] { entry.Key, entry.Value }))
                    EmitChild(child);
                emitter.Emit(new MappingEnd());
                break;
            case YamlList list:
                var listStyle = isOneLine ? SequenceStyle.Flow : SequenceStyle.Block;
                emitter.Emit(new SequenceStart(default, default, isImplicit: true, listStyle));
                foreach (var child in list.Items)
                    EmitChild(child);
                emitter.Emit(new SequenceEnd());
                break;
            case YamlScalar scalar:
                emitter.Emit(ScalarOf(scalar));
                break;
        }
    }

    // What was in quotes stays in quotes, since a program's parameters tell "3" from 3.
    private static Scalar ScalarOf(YamlScalar scalar)
    {
        var wasQuoted = scalar.Span is null;
        var text = scalar.Text.Length == 0 && !wasQuoted ? "null" : scalar.Text;
        var style = wasQuoted ? ScalarStyle.SingleQuoted : ScalarStyle.Any;
        return new Scalar(default, default, text, style, isPlainImplicit: true, isQuotedImplicit: true);
    }

    private static long LengthOf(YamlNode node) => node switch
    {
        YamlMap map => map.Entries.Sum(entry => LengthOf(entry.Key) + LengthOf(entry.Value)),
        YamlList list => list.Items.Sum(LengthOf),
        _ => ((YamlScalar)node).Text.Length + ", ".Length,
    };
}
