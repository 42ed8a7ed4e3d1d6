using System.Runtime.InteropServices;

namespace GridMaint.Commands;

/// <summary>Turns Ctrl-C and SIGTERM into a cancellation, and ends the process if that is not obeyed in time.</summary>
internal sealed class Interruption : IDisposable
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1.2);

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;

    public Interruption(Terminal terminal) => registrations = [.. new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM }.Select(signal => PosixSignalRegistration.Create(signal, context =>
    {
        context.Cancel = true;

        // Every file is written atomically, so leaving in the middle of anything is safe.
        new Thread(() =>
        {
            Thread.Sleep(Grace);
            terminal.SayInterrupted();
            Environment.Exit(ExitCode.Interrupted);
        })
        { IsBackground = true }.Start();
        source.Cancel();
    }))];

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        foreach (var registration in registrations)
            registration.Dispose();
        source.Dispose();
    }
}
