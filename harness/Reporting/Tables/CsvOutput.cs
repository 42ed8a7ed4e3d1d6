using System.Globalization;
using CsvHelper;
using GridMaint.Input.Manifests;

namespace GridMaint.Reporting.Tables;

/// <summary>UTF-8, commas and decimal points under every locale, with numbers at full precision.</summary>
internal static class CsvOutput
{
    public static readonly string[] ScenarioColumns = Keys.Grid;

    // The library escapes only fields written as text, so negative numbers stay numbers.
    private static readonly CsvWriterOptions Options = new() { NewLine = "\n", Injection = CsvInjection.Escape, FormatProvider = CultureInfo.InvariantCulture, BufferSize = 4096 };

    public static object?[] Cells(Scenario scenario) => [scenario.Network.Name, scenario.Horizon, scenario.FecLimit, scenario.InterestRate];

    public static OutputFile File(string name, object?[] header, IEnumerable<object?[]> rows) => new(name, stream => Write(stream, header, rows));

    public static void Write(Stream stream, object?[] header, IEnumerable<object?[]> rows)
    {
        using var writer = CsvWriter.Create(stream, Options, leaveOpen: true);
        foreach (var row in rows.Prepend(header))
        {
            foreach (var cell in row)
            {
                switch (cell)
                {
                    case double number:
                        writer.WriteField(number, "R");
                        break;
                    case int or long:
                        writer.WriteField(Convert.ToInt64(cell, CultureInfo.InvariantCulture), "D");
                        break;
                    default:
                        writer.WriteField((string?)cell ?? "");
                        break;
                }
            }

            writer.EndRecord();
        }
    }
}
