using System.Numerics;

namespace GridMaint.Solvers.Exact.Linear;

/// <summary>
/// A basis of a <see cref="ChoiceProgramme"/>. Each group has a key column, which takes the members that its other
/// columns leave. Measured from their keys, the other basic columns form a matrix with only one place for each row.
/// </summary>
internal sealed class Basis(ChoiceProgramme programme)
{
    /// <summary>Fills the place of a row's unused room.</summary>
    public const int Slack = -1;

    /// <summary>Holds a row's starting price until a real column takes the place. Its value must end at zero.</summary>
    public const int Artificial = -2;

    private double[][] inverse = [];
    private double[] room = [];
    private double[] entering = [];
    private double[] weights = [];
    private int[] othersInGroup = [];
    private double[] keyValues = [];
    private int size;

    /// <summary>Each group's key column.</summary>
    public int[] Keys { get; private set; } = [];

    /// <summary>What fills each place: a column, <see cref="Slack"/> or <see cref="Artificial"/>.</summary>
    public int[] Columns { get; private set; } = [];

    /// <summary>The value in each place, as of the last <see cref="ComputeValues"/>.</summary>
    public double[] Values { get; private set; } = [];

    public ReadOnlySpan<double> InverseRow(int place) => inverse[place].AsSpan(0, size);

    /// <summary>Whether the key is the group's only basic column.</summary>
    public bool IsKeyAlone(int group) => othersInGroup[group] == 0;

    /// <summary>Starts from these keys, with an artificial variable for each row that has a price.</summary>
    public void Reset(ReadOnlySpan<int> keys, ReadOnlySpan<double> prices)
    {
        size = programme.RowCount;
        MakeRoom();
        keys.CopyTo(Keys);
        Array.Clear(othersInGroup, 0, keys.Length);
        var groupSize = programme.GroupSize;
        for (var row = 0; row < size; row++)
        {
            var coefficients = programme.Rows[row];
            var used = 0.0;
            for (var group = 0; group < keys.Length; group++)
                used += groupSize[group] * coefficients[keys[group]];
            room[row] = programme.Limits[row] - used;
            Columns[row] = prices[row] > 0 ? Artificial : Slack;
            Array.Clear(inverse[row]);
            inverse[row][row] = 1;
        }
    }

    public void ComputeValues()
    {
        for (var place = 0; place < size; place++)
        {
            Values[place] = Vectors.Dot(InverseRow(place), room);
            if (GroupAt(place) is >= 0 and var group)
                keyValues[group] = programme.GroupSize[group];
        }

        for (var place = 0; place < size; place++)
        {
            if (GroupAt(place) is >= 0 and var group)
                keyValues[group] -= Values[place];
        }
    }

    /// <summary>The members that a group's other basic columns leave to its key.</summary>
    public double KeyValue(int group) => IsKeyAlone(group) ? programme.GroupSize[group] : keyValues[group];

    /// <summary>The group of the column in a place, or -1 if there is no column.</summary>
    public int GroupAt(int place) => Columns[place] < 0 ? -1 : programme.GroupOf[Columns[place]];

    /// <summary>Moves a group whose key is alone to another column.</summary>
    public void ChangeKey(int column)
    {
        var group = programme.GroupOf[column];
        var key = Keys[group];
        for (var row = 0; row < size; row++)
            room[row] -= programme.GroupSize[group] * (programme.Rows[row][column] - programme.Rows[row][key]);
        Keys[group] = column;
    }

    /// <summary>Makes the column in a place its group's key, and gives the place to the old key.</summary>
    public void SwapWithKey(int place)
    {
        var group = GroupAt(place);
        var oldKey = Keys[group];
        (Values[place], keyValues[group]) = (keyValues[group], Values[place]);
        ChangeKey(Columns[place]);
        Columns[place] = oldKey;
        Scale(inverse[place], -1);
        for (var other = 0; other < size; other++)
        {
            if (other != place && GroupAt(other) == group)
                Vectors.AddMultiple(inverse[place], -1, inverse[other], size);
        }
    }

    public void Enter(int column, int place)
    {
        Express(column);
        Pivot(column, place);
    }

    public void EnterSlack(int row, int place)
    {
        for (var other = 0; other < size; other++)
            weights[other] = inverse[other][row];
        Pivot(Slack, place);

        // Exact zeros keep a price off a row that has room.
        for (var other = 0; other < size; other++)
            inverse[other][row] = other == place ? 1 : 0;
    }

    /// <summary>Gives the column an artificial variable's place, unless the matrix would be nearly singular.</summary>
    public void ReplaceArtificial(int column)
    {
        Express(column);
        var best = -1;
        var largest = 1e-7 * Vectors.LargestMagnitude(entering.AsSpan(0, size));
        for (var place = 0; place < size; place++)
        {
            if (Columns[place] != Artificial || Math.Abs(weights[place]) <= largest)
                continue;
            best = place;
            largest = Math.Abs(weights[place]);
        }

        if (best >= 0)
            Pivot(column, best);
    }

    /// <summary>Takes a column out, so that its group's key may move before the next enters.</summary>
    public void Vacate(int place)
    {
        if (Columns[place] >= 0)
            othersInGroup[GroupAt(place)]--;
        Columns[place] = Artificial;
    }

    /// <summary>Writes a column, less its key, as a weighted sum of the basic ones.</summary>
    private void Express(int column)
    {
        var key = Keys[programme.GroupOf[column]];
        for (var row = 0; row < size; row++)
            entering[row] = programme.Rows[row][column] - programme.Rows[row][key];
        for (var place = 0; place < size; place++)
            weights[place] = Vectors.Dot(InverseRow(place), entering);
    }

    private void Pivot(int column, int place)
    {
        Scale(inverse[place], 1 / weights[place]);
        for (var other = 0; other < size; other++)
        {
            if (other != place && weights[other] != 0)
                Vectors.AddMultiple(inverse[other], -weights[other], inverse[place], size);
        }

        Columns[place] = column;
        if (column >= 0)
            othersInGroup[GroupAt(place)]++;
    }

    private void Scale(double[] values, double factor)
    {
        for (var index = 0; index < size; index++)
            values[index] *= factor;
    }

    private void MakeRoom()
    {
        if (Keys.Length < programme.GroupCount)
        {
            Keys = new int[programme.GroupSize.Length];
            othersInGroup = new int[Keys.Length];
            keyValues = new double[Keys.Length];
        }

        if (inverse.Length >= size)
            return;
        var rows = programme.Rows.Length;
        Columns = new int[rows];
        Values = new double[rows];
        room = new double[rows];
        entering = new double[rows];
        weights = new double[rows];
        inverse = new double[rows][];
        for (var place = 0; place < rows; place++)
            inverse[place] = new double[rows + Vector<double>.Count];
    }
}
