namespace GridMaint.Experiments;

internal enum InputRole
{
    Manifest,
    Table,
    Program,
    Font,
}

/// <summary>A file that a study reads. A font has no hash, since it decides no result.</summary>
internal sealed record StudyInput(InputRole Role, string Path, string? Sha256)
{
    public static IEnumerable<StudyInput> AllOf(Manifest manifest)
    {
        static IEnumerable<StudyInput> As(InputRole role, IEnumerable<InputFile> files) =>
            files.Select(file => new StudyInput(role, file.Path, file.Sha256));

        var fonts = manifest.Figures.WithCustomStyles.Select(style => style.Font?.File).OfType<string>();
        return As(InputRole.Manifest, manifest.Chain)
            .Concat(As(InputRole.Table, manifest.DataFiles))
            .Concat(As(InputRole.Program, manifest.Programs.SelectMany(program => program.Files)))
            .Concat(fonts.Select(font => new StudyInput(InputRole.Font, font, Sha256: null)));
    }
}
