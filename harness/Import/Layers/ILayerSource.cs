namespace GridMaint.Import.Layers;

/// <summary>Where a filing's layers are. A layer is a table of spans, switches, customers or the like.</summary>
internal interface ILayerSource
{
    string Path { get; }

    /// <summary>The layers that have this name, in any letter case.</summary>
    List<string> Find(string name);

    /// <summary>Starts to read a layer that was found. Columns other than the wanted ones may be left out.</summary>
    LayerStream Open(string layer, IReadOnlyCollection<string> wantedColumns);
}
