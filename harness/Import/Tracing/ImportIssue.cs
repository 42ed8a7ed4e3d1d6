namespace GridMaint.Import.Tracing;

/// <summary>A kind of row that is not imported as it stands.</summary>
/// <param name="Key">Its name in the file of notes.</param>
/// <param name="Description">What the rows are, and what was done with them.</param>
/// <param name="IsRoutine">Whether every filing has them, so that they are no cause for a warning.</param>
internal sealed record ImportIssue(string Key, string Description, bool IsRoutine = false)
{
    public static readonly ImportIssue BadRow =
        new("bad-row", "Rows with a stray quotation mark or the wrong number of cells, left out");

    public static readonly ImportIssue BadLength =
        new("bad-length", "Spans whose length is not a number from 0 to 1,000 km, taken as 0 m");

    public static readonly ImportIssue OtherMark =
        new("other-mark", "Lengths whose point or comma differs from the others, read as a decimal mark");

    public static readonly ImportIssue BadRecord =
        new("bad-record", "Customers with a count of interruptions that cannot be read, left out of the recorded FEC");

    public static readonly ImportIssue NoRecord =
        new("no-record", "Customers with no count of interruptions, left out of the recorded FEC");

    public static readonly ImportIssue BlankMonth =
        new("blank-month", "Customers with some months' interruptions blank, taken as none", IsRoutine: true);

    public static readonly ImportIssue SecondHead = new("second-head", "Extra heads of a feeder, not used");

    public static readonly ImportIssue FedByFeeder =
        new("fed-by-feeder", "Feeders that start on another feeder, taken to have their own source");

    public static readonly ImportIssue UnknownOwner =
        new("unknown-owner", "Transformers of unknown owner, taken as the distributor's");

    public static readonly ImportIssue NoHead = new("no-head", "Feeders whose head is connected to nothing");
    public static readonly ImportIssue Island = new("island", "Elements on islands that no feeder reaches, left out");
    public static readonly ImportIssue Loop = new("loop", "Loops, opened at this element, which starts no section");
    public static readonly ImportIssue Tie = new("tie", "Loops between two feeders, each opened at this node");
    public static readonly ImportIssue Repeated = new("repeated", "Repeated rows, read once");
    public static readonly ImportIssue NoLength = new("no-length", "Spans with no length, taken as 0 m");
    public static readonly ImportIssue NoNode = new("no-node", "Medium-voltage customers that no feeder reaches, left out");
    public static readonly ImportIssue UnknownStatus = new("unknown-status", "Customers of unknown status, left out");

    public static readonly ImportIssue InactiveDevice =
        new("inactive-device", "Inactive devices, taken to conduct but not to protect");

    public static readonly ImportIssue UnknownCode =
        new("unknown-code", "Closed switches of unknown code, taken to protect nothing");

    public static readonly ImportIssue UnknownState =
        new("unknown-state", "Switches neither open nor closed, taken as open");

    public static readonly ImportIssue OtherFeeder =
        new("other-feeder", "Elements filed under one feeder, but given to another that reaches them");

    public static readonly ImportIssue NoTransformer =
        new("no-transformer", "Customers without a transformer on any feeder, left out");

    public static readonly ImportIssue InactiveTransformer =
        new("inactive-transformer", "Inactive transformers with no active customer, left out", IsRoutine: true);

    public static readonly ImportIssue InactiveCustomer =
        new("inactive-customer", "Inactive customers, left out", IsRoutine: true);

    public static readonly ImportIssue OutsideCustomer =
        new("outside-customer", "Customers of other conjuntos on these feeders, left out", IsRoutine: true);

    public static readonly ImportIssue OutsideSection =
        new("outside-section", "Sections in other conjuntos, left out", IsRoutine: true);

    public static readonly ImportIssue UpstreamSection =
        new("upstream-section", "Sections in other conjuntos that supply this one, kept", IsRoutine: true);

    /// <summary>Whether it is listed wherever it lies, since it casts doubt on the export as a whole.</summary>
    public bool IsBadData => this == BadRow || this == BadLength || this == BadRecord;
}
