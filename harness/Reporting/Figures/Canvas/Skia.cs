using System.Runtime.InteropServices;
using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

internal static class Skia
{
    /// <summary>Fails once and with a remedy, where otherwise every figure would fail.</summary>
    public static void EnsureLoaded()
    {
        try
        {
            _ = SkiaSharpVersion.Native;
        }
        catch (Exception error) when (error.GetBaseException() is DllNotFoundException or BadImageFormatException)
        {
            throw new PlatformNotSupportedException(
                $"the graphics library libSkiaSharp cannot be loaded on {RuntimeInformation.RuntimeIdentifier}. "
                + "The tables and the page are written without figures. Build or install GridMaint on this machine, "
                + "run 'gridmaint report' on another, or set figures: { draw: [] }.");
        }
    }
}
