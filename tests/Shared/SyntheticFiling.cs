namespace GridMaint.Testing;

/// <summary>
/// Writes a made-up BDGD filing of any size as CSV layers. Each feeder has a trunk behind a breaker, with a recloser
/// halfway along. Each trunk span ends in a fused lateral of nine spans with two transformers.
/// </summary>
internal sealed class SyntheticFiling : IDisposable
{
    public const int SpansPerLateral = 10;

    private const int LateralsPerFeeder = 200;
    private const string Conjunto = "100";

    private readonly string folder;
    private readonly int customersPerTransformer;
    private readonly Random random = new(1);
    private readonly List<StreamWriter> layers = [];
    private readonly StreamWriter feeders;
    private readonly StreamWriter spans;
    private readonly StreamWriter switches;
    private readonly StreamWriter transformers;
    private readonly StreamWriter supports;
    private readonly StreamWriter customers;
    private string feeder = "";
    private int lastId;

    private SyntheticFiling(string folder, int customersPerTransformer)
    {
        this.folder = Directory.CreateDirectory(folder).FullName;
        this.customersPerTransformer = customersPerTransformer;
        var months = string.Join(',', Enumerable.Range(1, 12).Select(month => $"FIC_{month:00}"));
        feeders = Layer("CTMT", "COD_ID,NOME,PAC_INI");
        spans = Layer("SSDMT", "COD_ID,PN_CON_1,PN_CON_2,CTMT,CONJ,PAC_1,PAC_2,TIP_INST,COMP");
        switches = Layer("UNSEMT", "COD_ID,PAC_1,PAC_2,SIT_ATIV,TIP_UNID,P_N_OPE,CTMT,CONJ");
        transformers = Layer("UNTRMT", "COD_ID,PAC_1,PAC_2,SIT_ATIV,TIP_UNID,CTMT,CONJ");
        supports = Layer("PONNOT", "COD_ID,TIP_PN,CONJ");
        customers = Layer("UCBT_tab", $"COD_ID,BRR,UNI_TR_MT,CTMT,CONJ,SIT_ATIV,{months}");
        Layer("UCMT_tab", $"PAC,CTMT,CONJ,SIT_ATIV,{months}");
        Layer("UNREMT", "COD_ID,PAC_1,PAC_2,CTMT,CONJ");
        Layer("CONJ", "COD_ID,NOME").WriteLine($"{Conjunto},São João");
    }

    /// <summary>Every customer had one interruption in January and two in December, so the recorded FEC is 3.</summary>
    public static void Write(string folder, int spans, int customers)
    {
        var laterals = spans / SpansPerLateral;
        using var filing = new SyntheticFiling(folder, customers / (2 * laterals));
        for (var written = 0; written < laterals; written += LateralsPerFeeder)
            filing.AddFeeder(Math.Min(LateralsPerFeeder, laterals - written));
    }

    public void Dispose() => layers.ForEach(layer => layer.Dispose());

    private StreamWriter Layer(string name, string header)
    {
        var layer = new StreamWriter(Path.Combine(folder, $"{name}.csv")) { NewLine = "\n" };
        layer.WriteLine(header);
        layers.Add(layer);
        return layer;
    }

    private void AddFeeder(int laterals)
    {
        var head = ++lastId;
        feeder = $"AL{head}";
        feeders.WriteLine($"{feeder},Alimentador {head},N{head}");
        var trunk = AddSwitch(head, code: 29);
        for (var lateral = 0; lateral < laterals; lateral++)
        {
            trunk = AddSpan(lateral == laterals / 2 ? AddSwitch(trunk, code: 32) : trunk);
            var node = AddSwitch(trunk, code: 22);
            for (var span = 1; span < SpansPerLateral; span++)
            {
                node = AddSpan(node);
                if (span is 4 or 9)
                    AddTransformer(node);
            }
        }
    }

    private int AddSwitch(int from, int code)
    {
        var to = ++lastId;
        switches.WriteLine($"{to},N{from},N{to},AT,{code},F,{feeder},{Conjunto}");
        return to;
    }

    private int AddSpan(int from)
    {
        var to = ++lastId;
        var metres = $"{random.Next(10, 120)}.{random.Next(100):00}";
        spans.WriteLine($"{to},P{from},P{to},{feeder},{Conjunto},N{from},N{to},RD_AER_URB,{metres}");
        supports.WriteLine($"P{to},POS,{Conjunto}");
        return to;
    }

    private void AddTransformer(int node)
    {
        transformers.WriteLine($"{node},N{node},B{node},AT,38,{feeder},{Conjunto}");
        var rest = $"\"Centro, Leste\",{node},{feeder},{Conjunto},AT,1,0,0,0,0,0,0,0,0,0,0,2";
        for (var customer = 0; customer < customersPerTransformer; customer++)
            customers.WriteLine($"uc{random.NextInt64():x16},{rest}");
    }
}
