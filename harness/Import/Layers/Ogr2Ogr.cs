using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using GridMaint.Input;
using GridMaint.Running.Programs;

namespace GridMaint.Import.Layers;

/// <summary>One run of GDAL's converter. It prints CSV, so no layer is ever copied to the disk.</summary>
internal sealed class Ogr2Ogr : IDisposable
{
    private const string HowToInstall =
        "Install GDAL: on Debian or Ubuntu, 'apt install gdal-bin'; on macOS, 'brew install gdal'; on Windows, "
        + "install QGIS and run this in its OSGeo4W Shell. Or name a folder that has the layers as CSV files.";

    private readonly Process process;
    private readonly Task<string> errors;
    private readonly Location where;

    /// <param name="where">The geodatabase, for messages.</param>
    /// <param name="arguments">The data set, and what to take from it.</param>
    public Ogr2Ogr(Location where, params string[] arguments)
    {
        this.where = where;
        if (Find() is not { } program)
            throw new InputException(where, "A geodatabase needs ogr2ogr, which is not on the PATH.", HowToInstall);
        var start = new ProcessStartInfo(program, ["-f", "CSV", "/vsistdout/", .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            process = Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw new InputException(where, $"{program} could not be started: {error.Message}", HowToInstall);
        }

        errors = process.StandardError.ReadToEndAsync();
    }

    public Stream Output => process.StandardOutput.BaseStream;

    public static string? Find() => Executable.Find("ogr2ogr", AppContext.BaseDirectory);

    /// <summary>The lines that it prints, for output that is known to be short.</summary>
    public static string[] Lines(Location where, params string[] arguments)
    {
        using var run = new Ogr2Ogr(where, arguments);
        var text = run.process.StandardOutput.ReadToEnd();
        run.CheckSuccess();
        return text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>After the output is read. GDAL may stop within a damaged layer and still exit with 0.</summary>
    public void CheckSuccess()
    {
        process.WaitForExit();
        var lines = errors.Result.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var error = Array.Find(lines, line => line.StartsWith("ERROR", StringComparison.Ordinal));
        if (process.ExitCode == 0 && error is null)
            return;
        var reason = error ?? (lines.Length > 0 ? string.Join(' ', lines.Take(2)) : $"exit code {process.ExitCode}");
        var cause = $"ogr2ogr could not read it: {reason.TrimEnd('.')}.";
        const string Remedy = "Check that the download is whole, and that GDAL is up to date.";
        var isPlain = process.StartInfo.ArgumentList.All(argument => Ascii.IsValid(argument));
        throw new InputException(where, cause, isPlain ? Remedy : $"Unpack it to a path with no accents. {Remedy}");
    }

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
    }
}
