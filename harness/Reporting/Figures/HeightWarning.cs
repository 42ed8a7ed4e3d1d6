using GridMaint.Experiments;
using GridMaint.Reporting.Figures.Canvas;
using GridMaint.Reporting.Findings;
using GridMaint.Reporting.Localization;

namespace GridMaint.Reporting.Figures;

/// <summary>Tells a user who sized the figures for a document which of them came out taller.</summary>
internal static class HeightWarning
{
    private const double UnnoticedCm = 0.1;

    public static IEnumerable<string> Of(IEnumerable<Drawing> drawings, FigureSettings settings)
    {
        var taller = from drawing in drawings
                     where !drawing.Figure.IsTable && drawing.HeightCm > settings.HeightCm + UnnoticedCm
                     orderby drawing.HeightCm descending
                     select $"{drawing.Figure.Name} ({drawing.HeightCm:0.#} cm)";
        if (settings.IsSized && taller.ToList() is [_, ..] names)
        {
            yield return $"Some figures do not fit in a height of {settings.HeightCm} cm, so they are taller: "
                + $"{RunNotes.Some(names, Wording.English)}. "
                + "Raise height_cm or width_cm, lower font_size, or show fewer scenarios.";
        }
    }
}
