using GridMaint.Import.Layers;
using GridMaint.Input;

namespace GridMaint.Import.Tracing;

/// <summary>Reads the layers that describe the network itself.</summary>
internal sealed class CircuitReader(Filing filing, IssueCounter issues)
{
    private const double LongestSpanMetres = 1_000_000;

    public Circuits Circuits { get; } = new();

    public void ReadFeeders()
    {
        using var layer = filing.Read(Layer.Feeders)!;
        var id = layer.Required("COD_ID");
        var head = layer.Required("PAC_INI", "PAC");
        var title = layer.Optional("NOME", "NOM");
        var rows = new List<Feeder>();
        while (layer.Read())
            rows.Add(new Feeder(layer.Text(id), layer.Text(title), Circuits.Nodes.Add(layer.Text(head))));

        // Of several heads the last by name is taken, so that a blank one never is.
        foreach (var feeder in rows.OrderByDescending(feeder => Circuits.Nodes[feeder.Head], StringComparer.Ordinal))
        {
            var subject = $"feeder-{feeder.Id} (node {Circuits.Nodes[feeder.Head]})";
            if (!Circuits.Feeders.TryAdd(feeder.Id, feeder) && Circuits.Feeders[feeder.Id].Head != feeder.Head)
                issues.Add(ImportIssue.SecondHead, subject, new Place(feeder.Id, ""));
        }
    }

    public void ReadEquipment()
    {
        ReadConjuntos();
        ReadSpans();
        ReadSwitches();
        ReadRegulators();
        ReadCapacitors();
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
        var withPoint = new List<Element>();
        var withComma = new List<Element>();
        while (layer.Read())
        {
            var metres = layer.Number(length, LongestSpanMetres);
            var span = new Element(row.Id, ElementKind.Span, row.Place, row.Node1, row.Node2)
            {
                Metres = (decimal)(metres ?? 0),
                Support1 = SupportNamed(layer.Text(support1)),
                Support2 = SupportNamed(layer.Text(support2)),
            };
            Circuits.Links.Add(span);
            var written = layer.Bytes(length);
            if (metres is null)
                issues.Add(written.IsEmpty ? ImportIssue.NoLength : ImportIssue.BadLength, span);
            else if (written.LastIndexOfAny((byte)'.', (byte)',') is >= 0 and var mark)
                (written[mark] == '.' ? withPoint : withComma).Add(span);
        }

        // A lone mark in a length is taken as decimal. That is safe only if all lengths use the same one.
        foreach (var span in withComma.Count <= withPoint.Count ? withComma : withPoint)
            issues.Add(ImportIssue.OtherMark, span);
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
            if (kind is null && layer.Is(state, "F"))
                issues.Add(ImportIssue.UnknownCode, $"switch-{row.Id} (code {layer.Text(code)})", row.Place);
            if (layer.Is(state, "F"))
                AddDevice(row, kind ?? ElementKind.Switch);
            else if (!layer.Is(state, "A"))
                issues.Add(ImportIssue.UnknownState, $"switch-{row.Id}", row.Place);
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

    /// <summary>Most are shunts, which join nothing.</summary>
    private void ReadCapacitors()
    {
        using var layer = filing.Read(Layer.Capacitors);
        if (layer?.Optional("TIP_UNID") is not (int code and not LayerReader.Absent))
            return;
        var row = new ElementRow(layer, Circuits.Nodes, needsBothEnds: false);
        while (layer.Read())
        {
            if (UnitCodes.IsSeriesCapacitor(NumberText.Parse(layer.Text(code))))
                AddDevice(row, ElementKind.Capacitor);
        }
    }

    private void AddDevice(ElementRow row, ElementKind kind)
    {
        var device = row.As(kind);
        var isBypassed = device.IsInactive && kind != ElementKind.Switch;
        if (isBypassed)
            issues.Add(ImportIssue.InactiveDevice, device);
        Circuits.Links.Add(isBypassed ? row.As(ElementKind.Switch) : device);
    }

    private void ReadTransformers()
    {
        using var layer = filing.Read(Layer.Transformers)!;
        var row = new ElementRow(layer, Circuits.Nodes, needsBothEnds: false);
        var code = layer.Optional("TIP_UNID");
        var owner = layer.Optional("POS");
        while (layer.Read())
        {
            var isLink = UnitCodes.FeedsMediumVoltage(NumberText.Parse(layer.Text(code)));
            var hasOtherOwner = UnitCodes.IsOtherOwner(layer.Text(owner));
            var transformer = row.As(ElementKind.Transformer);
            transformer.HasOtherOwner = hasOtherOwner == true;
            (isLink ? Circuits.Links : Circuits.Transformers).Add(transformer);
            if (hasOtherOwner is null)
                issues.Add(ImportIssue.UnknownOwner, transformer);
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
