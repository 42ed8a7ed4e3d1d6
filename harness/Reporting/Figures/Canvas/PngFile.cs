using System.Buffers.Binary;
using System.IO.Hashing;
using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

internal static class PngFile
{
    // The signature and the header chunk, after which any other chunk may go.
    private const int HeaderBytes = 33;
    private const double MostPixels = 1e8;
    private const double MetresPerInch = 0.0254;

    public static byte[] Of(Recording recording, int dpi)
    {
        var size = recording.Size;
        var largestScale = Math.Sqrt(MostPixels / (size.Width * size.Height));
        var scale = (float)Math.Min(dpi / FigureLayout.PixelsPerInch, largestScale);
        var width = (int)Math.Round(size.Width * scale);
        var height = (int)Math.Round(size.Height * scale);
        using var bitmap = new SKBitmap(width, height, isOpaque: true);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.White);
        canvas.Scale(scale);
        canvas.DrawPicture(recording.Picture);

        using var pixels = bitmap.PeekPixels();
        using var encoded = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, zLibLevel: 1))!;
        var resolution = ResolutionChunk(scale * FigureLayout.PixelsPerInch);
        return [.. encoded.Span[..HeaderBytes], .. resolution, .. encoded.Span[HeaderBytes..]];
    }

    private static byte[] ResolutionChunk(double dpi)
    {
        byte[] chunk = [0, 0, 0, 9, .. "pHYs"u8, .. new byte[8], 1, .. new byte[4]];
        var pixelsPerMetre = (uint)Math.Round(dpi / MetresPerInch);
        BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(8), pixelsPerMetre);
        BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(12), pixelsPerMetre);
        BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(17), Crc32.HashToUInt32(chunk.AsSpan(4, 13)));
        return chunk;
    }
}
