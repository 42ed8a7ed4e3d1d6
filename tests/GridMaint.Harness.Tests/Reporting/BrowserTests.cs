using GridMaint.Running.Programs;
using GridMaint.Tests.Support;
using PuppeteerSharp;

namespace GridMaint.Tests.Reporting;

/// <summary>The page in a real browser: Chromium or Chrome from the PATH, or the one that GRIDMAINT_BROWSER names.</summary>
public class BrowserTests : InQuickWorkspace
{
    private const string Faults = """
        () => {
          const firstScreen = element => element.getBoundingClientRect().bottom <= innerHeight;
          const main = document.querySelector('#verdict img');
          const faults = [];
          if (innerWidth > 1000 && !(firstScreen(main) && firstScreen(document.querySelector('.lead'))))
            faults.push('the answer and its figure are not in the first screen');
          if (!(main.getBoundingClientRect().top < document.querySelector('table').getBoundingClientRect().top))
            faults.push('a table comes before the figure');
          document.querySelectorAll('details').forEach(folded => folded.open = true);
          for (const image of document.images)
            if (!image.complete || image.naturalWidth == 0 || image.width < 300) faults.push(`not drawn: ${image.alt}`);
          for (const element of document.querySelectorAll('body *:not(.scroll *)'))
            if (element.getBoundingClientRect().right > innerWidth) faults.push(`overflows: ${element.tagName}`);
          if (document.documentElement.scrollWidth > innerWidth) faults.push('the page scrolls sideways');
          return faults;
        }
        """;

    // The browser must not call home.
    private static readonly string[] Offline =
        ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic", "--no-first-run", "--disable-gpu"];

    [Test]
    public async Task In_a_browser_every_figure_is_drawn_nothing_overflows_and_nothing_is_fetched()
    {
        // Chrome comes first, since on GitHub's Ubuntu runner Chromium has no usable sandbox.
        string[] names = [Environment.GetEnvironmentVariable("GRIDMAINT_BROWSER") ?? "google-chrome", "chromium"];
        var path = names.Select(name => Executable.Find(name, Here.Root)).FirstOrDefault(found => found is not null)
            ?? throw new IgnoreException("Chromium is not installed.");

        // Chromium refuses to start as root inside its sandbox.
        string[] arguments = Environment.IsPrivilegedProcess ? [.. Offline, "--no-sandbox"] : Offline;
        await using var browser = await Puppeteer.LaunchAsync(new() { ExecutablePath = path, Args = arguments, Timeout = 120_000 });
        await using var page = await browser.NewPageAsync();
        page.DefaultTimeout = 120_000;
        List<string> requests = [];
        page.Request += (_, sent) => requests.Add(sent.Request.Url);

        foreach (var language in new[] { "en", "pt" })
        {
            Here.Write("study.yaml", $"extends: quick\nlanguage: {language}\nruns: 2\ntolerance: 50%\nadd: {{ solvers: greedy, figures: {{ formats: svg }} }}");
            Here.Run().Expect(0);
            foreach (var (width, height) in new[] { (1280, 800), (360, 740) })
            {
                await page.SetViewportAsync(new() { Width = width, Height = height });
                await page.GoToAsync(new Uri(Here["results/study/report.html"]).AbsoluteUri);
                Assert.That(await page.EvaluateFunctionAsync<string[]>(Faults), Is.Empty, $"{language}, {width} pixels");
            }

            var links = await page.EvaluateExpressionAsync<string[]>("[...document.querySelectorAll('.files a')].map(link => link.href)");
            var linked = links.Select(link => new Uri(link).LocalPath).ToList();
            Assert.That(linked, Has.All.Exist);
            Assert.That(linked, Is.SupersetOf(Directory.GetFiles(Here["plots/study"], "*.svg")).And.Contain(Here["results/study/summary.tex"]));
            Assert.That(
                await page.EvaluateExpressionAsync<int>("document.images.length"),
                Is.EqualTo(Directory.GetFiles(Here["plots/study"], "*.svg").Length - 2),
                "all but the two tables");
        }

        Assert.That(requests.Where(address => !address.StartsWith("data:", StringComparison.Ordinal)), Is.Not.Empty.And.All.EndsWith("report.html"));
    }
}
