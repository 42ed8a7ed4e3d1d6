using System.Globalization;
using System.Text;

namespace GridMaint.Input;

/// <summary>The other names that files, sheets, columns and a few values may have.</summary>
internal static class Synonyms
{
    public const string NotGiven = "n/a";

    /// <summary>The rank from which a synonym is loose: it may well mean something else.</summary>
    public const int Loose = 100;

    // Where a table has two names for one thing, the earlier is taken. A name may go on over several lines.
    // A question mark follows each loose synonym.
    private const string Table = """
        types: tipos, tipos de equipamento, tipos de equipamentos, equipment types
        actions: ações, ações de manutenção, manutenções
        sections: seções, secções, trechos, blocos, zonas
        equipment: equipamentos, equipamento, ativos, ativo, assets, asset, id, código
        plan: plano, plano de manutenção
        published: publicados, custos publicados
        type: tipo, tipo de equipamento, equipment type
        corrective_cost: custo corretivo, custo de manutenção corretiva, custo de corretiva, custo de falha
        corrective_cost: custo por falha, cost per failure, custo?
        failure_rate: taxa de falha, taxa de falhas, taxa de falha inicial, taxa de falha anual, lambda, λ, rate?, taxa?
        per: por
        action: ação, ação de manutenção, manutenção
        cost: custo preventivo, custo de manutenção preventiva, custo da ação, custo
        multiplier: multiplicador, multiplicador da taxa de falha, fator?
        section: seção, secção, trecho, bloco?, zona?
        parent: pai, seção pai, trecho pai, montante, a montante, seção a montante, upstream
        customers: clientes, consumidores, número de clientes, número de consumidores, nº de clientes, nº de UCs
        customers: nº de consumidores, UCs, unidades consumidoras
        base_failure_rate: taxa de falha base, taxa de falhas base, taxa de falha básica, taxa base, taxa de falha?
        base_failure_rate: λ?, taxa de falhas?, lambda?, failure rate?
        id: identificador, código, code, equipamento, ativo, equipment, asset, nome?, name?
        quantity: quantidade, qtd, qtde
        year: ano
        network: rede
        horizon: horizonte, horizonte de planejamento, HP
        fec_limit: limite de FEC, FEC limite, FEC máximo
        interest_rate: taxa de juros, juros
        solver: algoritmo, método, algorithm
        best: melhor, melhor custo, mínimo?
        mean: média, médio, custo médio, average
        seconds: segundos, tempo
        none: nenhuma, nenhum, sem manutenção, nenhuma manutenção, nenhuma ação, sem ação, nada, no maintenance
        n/a: na, n/d, nd, s/d, null, não informado, não se aplica
        """;

    // These only choose a hint, and so change how no file is read.
    private const string Hints = """
        best: min, minimum, lowest, menor
        mean: avg
        median: mediana
        worst: max, maximum, highest, pior, máximo, maior
        sd: std, stdev, stddev, desvio padrão, dp
        seconds: time
        """;

    private static readonly Lazy<Dictionary<string, Dictionary<string, int>>> RanksByName = new(() => Read(Table));

    private static readonly Lazy<Dictionary<string, Dictionary<string, int>>> HintRanksByName =
        new(() => Read($"{Table}\n{Hints}"));

    /// <summary>The known name that the written one is another word for. Null if there is none.</summary>
    public static string? Meant(string written, IReadOnlyCollection<string> known)
    {
        var folded = Fold(written);
        return HintRanksByName.Value
            .Where(name => name.Value.ContainsKey(folded) && known.Contains(name.Key))
            .OrderBy(name => name.Value[folded])
            .FirstOrDefault().Key;
    }

    public static bool Means(string written, string name) => Rank(written, name) >= 0;

    /// <summary>0 for the name itself, then 1, 2 and so on for its synonyms; -1 for anything else.</summary>
    public static int Rank(string written, string name)
    {
        if (written == name)
            return 0;
        var folded = Fold(written);
        if (RanksByName.Value.TryGetValue(name, out var ranks))
            return ranks.GetValueOrDefault(folded, -1);
        return folded == Fold(name) ? 0 : -1;
    }

    /// <summary>In lower case, without accents, spaces or linking words: "Custo da Ação" is custoacao.</summary>
    public static string Fold(string text)
    {
        var folded = new StringBuilder();
        foreach (var word in WithoutAccents(text).Split([' ', '\u00A0', '\n', '\r', '_', '-', '.', ':']))
        {
            if (word is not ("de" or "da" or "do" or "das" or "dos"))
                folded.Append(word);
        }

        return folded.ToString();
    }

    /// <summary>In lower case, too.</summary>
    public static string WithoutAccents(string text)
    {
        if (Ascii.IsValid(text))
            return text.ToLowerInvariant();
        var letters = new StringBuilder();
        foreach (var letter in UnicodeForms.Decomposed(text))
        {
            if (char.GetUnicodeCategory(letter) != UnicodeCategory.NonSpacingMark)
                letters.Append(letter == '°' ? 'o' : char.ToLowerInvariant(letter));
        }

        return letters.ToString();
    }

    private static Dictionary<string, Dictionary<string, int>> Read(string table)
    {
        var ranksByName = new Dictionary<string, Dictionary<string, int>>();
        foreach (var line in table.Split('\n'))
        {
            var spellings = line.Split([':', ','], StringSplitOptions.TrimEntries);
            ranksByName.TryAdd(spellings[0], []);
            var ranks = ranksByName[spellings[0]];
            foreach (var spelling in spellings)
                ranks.TryAdd(Fold(spelling.TrimEnd('?')), ranks.Count + (spelling.EndsWith('?') ? Loose : 0));
        }

        return ranksByName;
    }
}
