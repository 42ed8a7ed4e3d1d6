using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using GridMaint.Solvers;

namespace GridMaint.Running;

/// <summary>A numeric property of a solver's options, seen as a manifest key.</summary>
internal sealed class SolverParameter(PropertyInfo member)
{
    private readonly Type type = Nullable.GetUnderlyingType(member.PropertyType) ?? member.PropertyType;
    private readonly RangeAttribute range = member.GetCustomAttribute<RangeAttribute>() ?? new RangeAttribute(int.MinValue, int.MaxValue);

    public string Key { get; } = JsonNamingPolicy.SnakeCaseLower.ConvertName(member.Name);

    public string Description => member.GetCustomAttribute<DescriptionAttribute>()?.Description ?? "";

    public bool IsWhole => type != typeof(double);

    public double Least => Convert.ToDouble(range.Minimum, CultureInfo.InvariantCulture);

    public double Most => Convert.ToDouble(range.Maximum, CultureInfo.InvariantCulture);

    public bool LeastIsExcluded => range.MinimumIsExclusive;

    public bool MostIsExcluded => range.MaximumIsExclusive;

    public static IReadOnlyList<SolverParameter> AllOf(Type options) =>
        [.. options.GetProperties().Select(property => new SolverParameter(property)).OrderBy(parameter => parameter.Key, StringComparer.Ordinal)];

    public bool Allows(double value) => (LeastIsExcluded ? value > Least : value >= Least) && (MostIsExcluded ? value < Most : value <= Most);

    public string DescribeRange() => $"{(LeastIsExcluded ? "above" : "of at least")} {Least:#,0.##} and {(MostIsExcluded ? "below" : "at most")} {Most:#,0.##}";

    public double? Get(SolverOptions options) => member.GetValue(options) is { } value ? Convert.ToDouble(value, CultureInfo.InvariantCulture) : null;

    public void Set(SolverOptions options, double value) => member.SetValue(options, Convert.ChangeType(value, type, CultureInfo.InvariantCulture));
}
