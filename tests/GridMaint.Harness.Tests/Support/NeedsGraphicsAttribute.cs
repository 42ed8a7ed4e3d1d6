using GridMaint.Reporting.Figures.Canvas;
using NUnit.Framework.Interfaces;

namespace GridMaint.Tests.Support;

/// <summary>Skips a test where the graphics library cannot load. <see cref="Outcome.Expect"/> does so for a command.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class NeedsGraphicsAttribute : Attribute, ITestAction
{
    public ActionTargets Targets => ActionTargets.Test;

    public static void Require()
    {
        if (!Renderer.CanDraw)
            Assert.Ignore("libSkiaSharp cannot be loaded on this machine.");
    }

    public void BeforeTest(ITest test) => Require();

    public void AfterTest(ITest test)
    {
    }
}
