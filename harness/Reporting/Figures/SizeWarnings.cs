using GridMaint.Experiments;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;

namespace GridMaint.Reporting.Figures;

/// <summary>Tells a user who sized the figures for a document which of them came out larger.</summary>
internal static class SizeWarnings
{
    private const double UnnoticedCm = 0.1;

    /// <param name="drawings">That were drawn with these settings.</param>
    /// <param name="settings">Of the manifest, or of one custom figure.</param>
    public static IEnumerable<string> Of(IEnumerable<Drawing> drawings, FigureSettings settings)
    {
        var sized = drawings.Where(_ => settings.IsSized).ToList();
        var charts = sized.Where(drawing => !drawing.Figure.IsTable);
        if (Over(settings.HeightCm, charts, drawing => drawing.HeightCm) is { } taller)
        {
            yield return $"Some figures do not fit in a height of {settings.HeightCm} cm, so they are taller: "
                + $"{taller}. Raise height_cm or width_cm, lower font_size, or show fewer scenarios.";
        }

        if (Over(settings.WidthCm, sized, drawing => drawing.WidthCm) is { } wider)
        {
            yield return $"Some tables do not fit in a width of {settings.WidthCm} cm, so they are wider: "
                + $"{wider}. Raise width_cm, lower font_size, or name fewer tables.columns.";
        }
    }

    private static string? Over(double limit, IEnumerable<Drawing> drawings, Func<Drawing, double> sizeOf)
    {
        var over = drawings.Where(drawing => sizeOf(drawing) > limit + UnnoticedCm).OrderByDescending(sizeOf);
        var names = over.Select(drawing => $"{drawing.Figure.Name} ({sizeOf(drawing):0.#} cm)").ToList();
        return names.Count == 0 ? null : RunNotes.Some(names, Wording.English);
    }
}
