using GridMaint.Input;

namespace GridMaint.Import.Layers;

/// <summary>A layer as CSV text that is read once, from start to end.</summary>
/// <param name="Where">What messages call it.</param>
/// <param name="Content">Closed by whoever reads it.</param>
/// <param name="Separator">Null if a sep= line states it.</param>
internal sealed record LayerStream(Location Where, Stream Content, char? Separator)
{
    /// <summary>The program that is writing it, if it is no file.</summary>
    public Ogr2Ogr? Writer { get; init; }
}
