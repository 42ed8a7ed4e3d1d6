using System.Globalization;

namespace GridMaint.Experiments.Grid;

/// <summary>A point on an axis.</summary>
internal record AxisValue(double Number)
{
    /// <summary>Goes into seeds and store keys, so for a given value it must never change.</summary>
    public virtual string Identity => Number.ToString(CultureInfo.InvariantCulture);

    /// <summary>Without what the network settled, and so the same on every network.</summary>
    public virtual AxisValue AsWritten() => this;

    /// <summary>Whether a filter that asks for this value takes a scenario's.</summary>
    public virtual bool Selects(AxisValue actual) => actual.Number == Number;
}

/// <summary>
/// A number that a grid varies. Its manifest key, flag, schema, filter, seed, store key, columns and part of a file
/// name all follow from this one declaration.
/// </summary>
internal abstract class Axis
{
    /// <summary>In manifests and CSV files. With dashes it is the flag of <c>solve</c>.</summary>
    public abstract string Key { get; }

    public abstract string Description { get; }

    /// <summary>Short enough for a table's column.</summary>
    public abstract string Heading { get; }

    public abstract NumberRule Rule { get; }

    /// <summary>
    /// Null if every grid must give the axis. At its default an axis leaves no trace in any seed, key or output,
    /// so a new axis needs one to keep older studies whole.
    /// </summary>
    public virtual double? Default => null;

    /// <summary>Further CSV columns, for values that one number does not describe.</summary>
    public virtual IEnumerable<AxisDetail> Details => [];

    public abstract ProblemInputs Apply(ProblemInputs inputs, AxisValue value);

    /// <summary>As a cell under <see cref="Heading"/>.</summary>
    public virtual string Show(AxisValue value, IFormatProvider format) => value.Number.ToString(format);

    /// <summary>As a part of a scenario's name.</summary>
    public virtual string Describe(AxisValue value, IFormatProvider format) => $"{Heading} {Show(value, format)}";

    /// <summary>Different values must give different parts.</summary>
    public virtual string FileNamePart(AxisValue value) => $"{Key}{value.Identity}";
}

/// <summary>A CSV column that is written only if some scenario has a cell for it.</summary>
internal sealed record AxisDetail(string Column, Func<AxisValue, object?> CellOf);
