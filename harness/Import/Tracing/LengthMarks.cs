using GridMaint.Import.Layers;

namespace GridMaint.Import.Tracing;

/// <summary>A lone mark in a length is taken as decimal. That is safe only if all lengths use the same one.</summary>
internal sealed class LengthMarks(LayerReader layer)
{
    private byte? usual;
    private bool hasRefused;

    public void Check(ReadOnlySpan<byte> length)
    {
        var last = length.LastIndexOfAny((byte)'.', (byte)',');
        if (last < 0 || hasRefused)
            return;
        usual ??= length[last];
        hasRefused = length[last] != usual;
        if (hasRefused)
            layer.Refuse("The lengths mix points and commas, so one may mark thousands.", "Remove thousands marks.");
    }
}
