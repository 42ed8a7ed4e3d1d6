namespace GridMaint.Files;

internal enum FileFate
{
    Replace,
    Keep,
    MoveAside,
}

/// <summary>A file that has the name under which a report is about to write.</summary>
/// <param name="IsOurs">Whether we created it, and nobody has edited it.</param>
/// <param name="IsInput">Whether the study reads it.</param>
/// <param name="IsInStudy">Whether it is in study/, where we keep copies of the inputs.</param>
/// <param name="IsSame">Whether it has the new file's content.</param>
/// <param name="CameWithAClone">Whether it looks like ours, in a folder that has no list of our files.</param>
internal sealed record FileInTheWay(bool IsOurs, bool IsInput, bool IsInStudy, bool IsSame, bool CameWithAClone)
{
    public FileFate Fate => this switch
    {
        { IsInput: true } => IsOurs && IsInStudy ? FileFate.Replace : FileFate.Keep,
        { IsOurs: true } or { CameWithAClone: true } => FileFate.Replace,

        // A user's file does not become ours by having the content that ours would have.
        { IsSame: true } => FileFate.Keep,
        { IsSame: false } => FileFate.MoveAside,
    };
}
