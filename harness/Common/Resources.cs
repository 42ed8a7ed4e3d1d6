using System.Reflection;

namespace GridMaint.Common;

/// <summary>What is built into the program.</summary>
internal static class Resources
{
    private static readonly Assembly Program = typeof(Resources).Assembly;

    public static string Version { get; } =
        Program.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public static IEnumerable<string> Names => Program.GetManifestResourceNames();

    public static Stream Open(string name) =>
        Program.GetManifestResourceStream(name) ?? throw new FileNotFoundException($"'{name}' is not built in.");

    public static string Text(string name)
    {
        using var reader = new StreamReader(Open(name));
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
