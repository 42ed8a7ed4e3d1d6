namespace GridMaint.Experiments;

internal enum Language
{
    English,

    /// <summary>As written in Brazil.</summary>
    Portuguese,
}
