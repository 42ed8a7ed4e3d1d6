namespace GridMaint.Import.Tracing;

/// <summary>A kind of row that is not imported as it stands.</summary>
/// <param name="Key">Its name in the file of notes.</param>
/// <param name="Description">What the rows are, and what was done with them.</param>
/// <param name="IsRoutine">Whether every filing has them, so that they are no cause for a warning.</param>
internal sealed record Oddity(string Key, string Description, bool IsRoutine = false)
{
    public static readonly Oddity NoHead = new("no-head", "Feeders whose head node joins nothing");
    public static readonly Oddity Island = new("island", "Elements on islands that no feeder reaches, left out");
    public static readonly Oddity Loop = new("loop", "Loops, each opened at this element, which starts no section");
    public static readonly Oddity Tie = new("tie", "Loops between two feeders, each opened at this node");
    public static readonly Oddity Repeated = new("repeated", "Repeated rows, read once");
    public static readonly Oddity NoLength = new("no-length", "Spans with no length, taken as 0 m");
    public static readonly Oddity NoNode = new("no-node", "Medium-voltage customers at no traced node, left out");
    public static readonly Oddity UnknownStatus = new("unknown-status", "Customers of unknown status, left out");
    public static readonly Oddity InactiveDevice = new("inactive-device", "Inactive devices, taken as plain joints");

    public static readonly Oddity UnknownCode =
        new("unknown-code", "Switches of unknown code, taken to protect nothing");

    public static readonly Oddity UnknownState =
        new("unknown-state", "Switches neither open nor closed, taken as open");

    public static readonly Oddity OtherFeeder =
        new("other-feeder", "Elements filed under one feeder but reached from another, which gets them");

    public static readonly Oddity NoTransformer =
        new("no-transformer", "Customers without a transformer on any feeder, left out");

    public static readonly Oddity InactiveTransformer =
        new("inactive-transformer", "Inactive transformers with no active customer, left out", IsRoutine: true);

    public static readonly Oddity InactiveCustomer =
        new("inactive-customer", "Inactive customers, left out", IsRoutine: true);

    public static readonly Oddity OutsideCustomer =
        new("outside-customer", "Customers of other conjuntos on these feeders, left out", IsRoutine: true);

    public static readonly Oddity OutsideSection =
        new("outside-section", "Sections in other conjuntos, left out", IsRoutine: true);

    public static readonly Oddity UpstreamSection =
        new("upstream-section", "Sections in other conjuntos that supply this one, kept", IsRoutine: true);
}
