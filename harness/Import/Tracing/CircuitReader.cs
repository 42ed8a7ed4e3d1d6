using GridMaint.Import.Layers;
using GridMaint.Input;

namespace GridMaint.Import.Tracing;

/// <summary>Reads the layers that describe the network itself.</summary>
internal sealed class CircuitReader(Filing filing, Notes notes)
{
    private const double LongestSpanMetres = 1_000_000;

    public Circuits Circuits { get; } = new();

    public void ReadFeeders()
    {
        using var layer = filing.Read(Layer.Feeders)!;
        var id = layer.Required("COD_ID");
        var head = layer.Required("PAC_INI", "PAC");
        var title = layer.Optional("NOME", "NOM");
        while (layer.Read())
        {
            var feeder = new Feeder(layer.Text(id), layer.Text(title), Circuits.Nodes.Add(layer.Text(head)));
            if (!Circuits.Feeders.TryAdd(feeder.Id, feeder) && Circuits.Feeders[feeder.Id].Head != feeder.Head)
                layer.Refuse($"An earlier row gives the feeder {Names.Quote(feeder.Id)} another head.", "Keep one.");
        }
    }

    public void ReadEquipment()
    {
        ReadConjuntos();
        ReadSpans();
        ReadSwitches();
        ReadRegulators();
        ReadTransformers();
        ReadPoles();
    }

    private void ReadConjuntos()
    {
        using var layer = filing.Read(Layer.Conjuntos);
        if (layer is null)
            return;
        var id = layer.Required("COD_ID");
        var title = layer.Optional("NOME", "NOM");
        while (layer.Read())
            Circuits.ConjuntoTitles[layer.Text(id)] = layer.Text(title);
    }

    private void ReadSpans()
    {
        using var layer = filing.Read(Layer.Spans)!;
        var row = new ElementRow(layer, Circuits.Nodes);
        var length = layer.Required("COMP");
        var support1 = layer.Optional("PN_CON_1");
        var support2 = layer.Optional("PN_CON_2");
        var marks = new LengthMarks(layer);
        while (layer.Read())
        {
            var metres = layer.Number(length, LongestSpanMetres);
            marks.Check(layer.Bytes(length));
            var span = new Element(row.Id, ElementKind.Span, row.Place, row.Node1, row.Node2)
            {
                Metres = (decimal)(metres ?? 0),
                Support1 = SupportNamed(layer.Text(support1)),
                Support2 = SupportNamed(layer.Text(support2)),
            };
            Circuits.Links.Add(span);
            if (metres is null)
                notes.Add(Oddity.NoLength, span);
        }
    }

    private int SupportNamed(string name) => name.Length == 0 ? Element.NoSupport : Circuits.Supports.Add(name);

    private void ReadSwitches()
    {
        using var layer = filing.Read(Layer.Switches);
        if (layer is null)
            return;
        var row = new ElementRow(layer, Circuits.Nodes);
        var code = layer.Required("TIP_UNID");
        var state = layer.Required("P_N_OPE");
        while (layer.Read())
        {
            var kind = UnitCodes.SwitchKind(NumberText.Parse(layer.Text(code)));
            if (kind is null)
                notes.Add(Oddity.UnknownCode, $"switch-{row.Id} (code {layer.Text(code)})", row.Place);
            if (layer.Is(state, "F"))
                AddDevice(row, kind ?? ElementKind.Switch);
            else if (!layer.Is(state, "A"))
                notes.Add(Oddity.UnknownState, $"switch-{row.Id}", row.Place);
        }
    }

    private void ReadRegulators()
    {
        using var layer = filing.Read(Layer.Regulators);
        if (layer is null)
            return;
        var row = new ElementRow(layer, Circuits.Nodes);
        while (layer.Read())
            AddDevice(row, ElementKind.Regulator);
    }

    private void AddDevice(ElementRow row, ElementKind kind)
    {
        var device = row.As(kind);
        var isBypassed = device.IsInactive && kind != ElementKind.Switch;
        if (isBypassed)
            notes.Add(Oddity.InactiveDevice, device);
        Circuits.Links.Add(isBypassed ? row.As(ElementKind.Switch) : device);
    }

    private void ReadTransformers()
    {
        using var layer = filing.Read(Layer.Transformers)!;
        var row = new ElementRow(layer, Circuits.Nodes, needsBothEnds: false);
        var code = layer.Optional("TIP_UNID");
        while (layer.Read())
        {
            var isLink = UnitCodes.FeedsMediumVoltage(NumberText.Parse(layer.Text(code)));
            (isLink ? Circuits.Links : Circuits.Transformers).Add(row.As(ElementKind.Transformer));
        }
    }

    private void ReadPoles()
    {
        using var layer = filing.Read(Layer.Supports);
        if (layer is null)
            return;
        var id = layer.Required("COD_ID");
        var kind = layer.Required("TIP_PN");
        while (layer.Read())
        {
            if (layer.Is(kind, "POS") && Circuits.Supports.Find(layer.Text(id)) is { } support)
                Circuits.Poles.Add(support);
        }
    }
}
