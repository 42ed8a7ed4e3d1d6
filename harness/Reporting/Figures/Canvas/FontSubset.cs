using System.Runtime.InteropServices;
using HarfBuzzSharp;
using SkiaSharp;

namespace GridMaint.Reporting.Figures.Canvas;

/// <summary>Cuts a font down with HarfBuzz, which comes with ScottPlot. Its .NET wrapper lacks these calls.</summary>
internal static class FontSubset
{
    private const string Library = "libHarfBuzzSharp";
    private const uint WithoutHinting = 1;

    /// <summary>The letters of western European languages, and punctuation. All the font if that fails.</summary>
    public static SKTypeface Latin(SKTypeface font)
    {
        try
        {
            var subset = Cut(font);
            if (subset.Length == 0)
                return font;
            using var data = SKData.CreateCopy(subset);
            return SKTypeface.FromData(data) ?? font;
        }
        catch (Exception error) when (error.GetBaseException() is DllNotFoundException or EntryPointNotFoundException)
        {
            return font;
        }
    }

    private static byte[] Cut(SKTypeface font)
    {
        var request = hb_subset_input_create_or_fail();
        hb_subset_input_set_flags(request, WithoutHinting);
        var letters = hb_subset_input_unicode_set(request);
        hb_set_add_range(letters, ' ', 'ÿ');
        hb_set_add_range(letters, '–', '›');
        hb_set_add_range(letters, '≤', '≥');

        using var stream = font.OpenStream(out var indexInCollection);
        using var data = SKData.Create(stream);
        using var blob = new Blob(data.Data, (int)data.Size, MemoryMode.Duplicate);
        using var face = new Face(blob, indexInCollection);
        var subset = hb_subset_or_fail(face.Handle, request);
        hb_subset_input_destroy(request);
        if (subset == 0)
            return [];

        var file = hb_face_reference_blob(subset);
        var start = hb_blob_get_data(file, out var length);
        var bytes = new byte[length];
        Marshal.Copy(start, bytes, 0, bytes.Length);
        hb_blob_destroy(file);
        hb_face_destroy(subset);
        return bytes;
    }

    [DllImport(Library)]
    private static extern nint hb_subset_input_create_or_fail();

    [DllImport(Library)]
    private static extern void hb_subset_input_set_flags(nint input, uint flags);

    [DllImport(Library)]
    private static extern nint hb_subset_input_unicode_set(nint input);

    [DllImport(Library)]
    private static extern void hb_set_add_range(nint set, uint first, uint last);

    [DllImport(Library)]
    private static extern nint hb_subset_or_fail(nint face, nint input);

    [DllImport(Library)]
    private static extern void hb_subset_input_destroy(nint input);

    [DllImport(Library)]
    private static extern nint hb_face_reference_blob(nint face);

    [DllImport(Library)]
    private static extern nint hb_blob_get_data(nint blob, out uint length);

    [DllImport(Library)]
    private static extern void hb_blob_destroy(nint blob);

    [DllImport(Library)]
    private static extern void hb_face_destroy(nint face);
}
