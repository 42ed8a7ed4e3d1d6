using System.Security.Cryptography;
using System.Text;

namespace GridMaint.Common;

internal static class ShortHash
{
    /// <summary>The start of a text's SHA-256, in hex. File names and stored runs depend on it.</summary>
    public static string Of(string text, int bytes = 4) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, bytes);
}
