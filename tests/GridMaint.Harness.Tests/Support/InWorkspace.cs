using System.Globalization;

namespace GridMaint.Tests.Support;

/// <summary>Gives each test a fresh workspace.</summary>
public abstract class InWorkspace
{
    private protected Workspace Here { get; private set; }

    [SetUp]
    public void CreateWorkspace() => Here = new Workspace();

    [TearDown]
    public void DeleteWorkspace() => Here.Dispose();

    internal static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
