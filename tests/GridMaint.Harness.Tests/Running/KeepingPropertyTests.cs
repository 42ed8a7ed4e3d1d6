using CsCheck;
using GridMaint.Input;
using GridMaint.Tests.Support;

namespace GridMaint.Tests.Running;

/// <summary>A user works in a results folder at random, between runs and reports.</summary>
public class KeepingPropertyTests
{
    [Test]
    public void No_bytes_that_the_user_wrote_are_lost_and_no_study_changes_what_it_reads() =>
        Gen.Int.Holds(6, seed =>
        {
            using var user = new User(new Random(seed));
            for (var step = 0; step < 10; step++)
            {
                user.ChangeSomething();
                user.RunSomething();
                user.FindsAllThatTheyWrote();
            }
        });

    private sealed class User(Random random) : IDisposable
    {
        private const string Results = "results/study";
        private const string Copy = $"{Results}/study";
        private const string CopiedManifest = $"{Copy}/manifest.yaml";

        private readonly Workspace here = WithFirstRun();
        private readonly List<(string Path, string Text)> written = [];
        private int notes;

        public void ChangeSomething()
        {
            Action[] changes =
            [
                () => Edit(Pick(FilesIn(Results).Where(IsEditable))),
                () => Edit(Pick(FilesIn(Copy).Where(IsEditable))),
                () => Write($"{Results}/{Pick(["notes.txt", "sizes.csv", "study/base-1.yaml"])}", Note()),
                AddNetworkToCopy,
                () => Write(CopiedManifest, ManifestOf(Pick(NetworksFrom(Copy)))),
                () => Write("study.yaml", ManifestOf(Pick(NetworksFrom(".")))),
                () => Write("study.yaml", ManifestOf($"[net, {{ name: other, folder: {Pick(NetworksFrom("."))} }}]")),
                () => Write("study.yaml", ManifestOf($"{{ like: net, assets: 12, seed: {random.Next(2)} }}")),
                () => Write("study.yaml", $"extends: {CopiedManifest}\n{Note()}"),
                () => File.Delete(here[$"{Results}/.generated"]),
            ];
            Pick(changes)();
        }

        public void RunSomething()
        {
            var manifest = here[Pick(["study.yaml", CopiedManifest])];
            var read = TablesReadBy(manifest);
            var command = Pick(["run", "run", "report"]);

            var outcome = here.Cli(command, manifest, "--out", here.Root);

            // A study may name a network that another has since removed, and a report may lack its runs.
            outcome.Expect(read is null ? 2 : command == "run" ? 0 : Math.Min(outcome.ExitCode, 1));
            Assert.That(TablesReadBy(manifest), Is.EqualTo(read));
        }

        public void FindsAllThatTheyWrote()
        {
            foreach (var (path, text) in written)
            {
                var itselfOrKept = Directory.GetFiles(Path.GetDirectoryName(here[path]), $"{Path.GetFileNameWithoutExtension(path)}.*");
                Assert.That(itselfOrKept.Select(File.ReadAllText), Does.Contain(text), path);
            }
        }

        public void Dispose() => here.Dispose();

        private static Workspace WithFirstRun()
        {
            var workspace = new Workspace();
            workspace.Write("study.yaml", PlainManifestOf("[net, { like: net, assets: 12 }]"));
            workspace.Run().Expect(0);
            return workspace;
        }

        private static string PlainManifestOf(string networks) => $$"""
            name: study
            solvers: greedy
            grids: { network: {{networks}}, horizon: 1, fec_limit: 9, interest_rate: 0 }
            figures: { draw: [] }
            tables: { formats: md }
            """;

        private static bool IsEditable(string path) => Path.GetExtension(path) is ".csv" or ".yaml" or ".md" or ".html";

        private static List<string> TablesReadBy(string manifest)
        {
            try
            {
                return [.. Workspace.ReadManifest(manifest).DataFiles.Select(file => file.Sha256)];
            }
            catch (InputException)
            {
                return null;
            }
        }

        private string ManifestOf(string networks) => $"{PlainManifestOf(networks)}\n{Note()}";

        // A comment in a manifest, and a note under a table. Its number makes each text unlike any other.
        private string Note() => $"# note {++notes}\n";

        private T Pick<T>(IEnumerable<T> choices) => random.GetItems([.. choices], 1)[0];

        private IEnumerable<string> FilesIn(string folder) => Directory.GetFiles(here[folder], "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(here.Root, file).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);

        private IEnumerable<string> NetworksFrom(string folder) => FilesIn(".")
            .Where(file => Path.GetFileName(file) == "types.csv")
            .Select(file => Path.GetRelativePath(here[folder], Path.GetDirectoryName(here[file])));

        private void AddNetworkToCopy()
        {
            var network = $"networks/mine-{notes}";
            foreach (var file in Workspace.NetworkFiles)
                Write($"{Copy}/{network}/{file}", Workspace.SmallNetwork(file) + Note());
            Write(CopiedManifest, ManifestOf(network));
        }

        private void Edit(string path) => Write(path, here.Read(path) + Note());

        private void Write(string path, string text)
        {
            // What the user overwrites is not ours to keep.
            var overwritten = File.Exists(here[path]) ? here.Read(path) : null;
            written.RemoveAll(earlier => earlier.Text == overwritten);
            here.Write(path, text);
            written.Add((path, text));
        }
    }
}
