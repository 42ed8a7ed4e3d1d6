using System.Text;
using GridMaint.Input.Networks;

namespace GridMaint.Input.Copies;

/// <summary>A small study to start from.</summary>
internal static class Starter
{
    /// <summary>The manifest and its network, by their paths.</summary>
    public static Dictionary<string, byte[]> Files(string name)
    {
        // The template has the name between single quotes.
        var quotable = name.Replace("'", "''", StringComparison.Ordinal);
        var manifest = Resources.Text("manifest.yaml").Replace("NAME", quotable, StringComparison.Ordinal);
        var fileNames = NetworkSource.Tables.Select(table => $"{table}.csv");
        var texts = fileNames.ToDictionary(file => $"networks/{name}/{file}", Resources.Text);
        texts[$"{name}.yaml"] = manifest;
        return texts.ToDictionary(file => file.Key, file => Encoding.UTF8.GetBytes(file.Value));
    }
}
