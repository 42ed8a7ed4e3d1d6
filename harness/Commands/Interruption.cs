using System.Runtime.InteropServices;

namespace GridMaint.Commands;

/// <summary>Turns Ctrl-C and its kin into a cancellation, and ends the process if that is not obeyed in time.</summary>
internal sealed class Interruption : IDisposable
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1.2);
    private static readonly PosixSignal[] Signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];

    private readonly Terminal terminal;
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;

    public Interruption(Terminal terminal)
    {
        this.terminal = terminal;
        registrations = Array.ConvertAll(Signals, signal => PosixSignalRegistration.Create(signal, OnSignal));
    }

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        foreach (var registration in registrations)
            registration.Dispose();
        source.Dispose();
    }

    private void OnSignal(PosixSignalContext context)
    {
        context.Cancel = true;
        new Thread(ExitAfterGrace) { IsBackground = true }.Start();
        source.Cancel();
    }

    // Every file is written atomically, so leaving in the middle of anything is safe.
    private void ExitAfterGrace()
    {
        Thread.Sleep(Grace);
        terminal.SayInterrupted();
        Environment.Exit(ExitCode.Interrupted);
    }
}
