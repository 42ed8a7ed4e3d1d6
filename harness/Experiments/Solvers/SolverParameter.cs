using System.Collections.Concurrent;
using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using GridMaint.Solvers;

namespace GridMaint.Experiments.Solvers;

/// <summary>
/// A property of a solver's options, seen as a manifest key. Outside the options its value is a double, a bool or a
/// string, which for an enum is the member's name in lower case with dashes.
/// </summary>
internal sealed class SolverParameter
{
    public const string MaxEvaluations = "max_evaluations";
    public const string TimeLimit = "time_limit";

    private static readonly ConcurrentDictionary<Type, SolverParameter[]> ByOptions = new();

    private readonly PropertyInfo property;
    private readonly Type type;

    private SolverParameter(PropertyInfo property)
    {
        this.property = property;
        type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        Key = JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name);
    }

    public string Key { get; }

    public string Description => property.GetCustomAttribute<DescriptionAttribute>()?.Description ?? "";

    public bool IsBoolean => type == typeof(bool);

    /// <summary>Null unless it takes one of a few names.</summary>
    public IReadOnlyList<string>? Choices => type.IsEnum ? [.. Enum.GetNames(type).Select(WithDashes)] : null;

    /// <summary>Null unless it is a number.</summary>
    public NumberRule? Rule => type.IsPrimitive && !IsBoolean ? RuleFromRange() : null;

    public static IReadOnlyList<SolverParameter> AllOf(Type options) => ByOptions.GetOrAdd(options, Discover);

    /// <summary>The one spelling of a value, in labels and store keys.</summary>
    public static string Spell(object? value) =>
        value is bool flag ? (flag ? "true" : "false") : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    public object? Get(SolverOptions options) => property.GetValue(options) switch
    {
        Enum choice => WithDashes(choice.ToString()),
        var value and (null or bool or string) => value,
        var number => Convert.ToDouble(number, CultureInfo.InvariantCulture),
    };

    /// <summary>A copy of the options with this parameter changed.</summary>
    public SolverOptions With(SolverOptions options, object value)
    {
        var typed = type.IsEnum
            ? Enum.Parse(type, Enum.GetNames(type).First(name => WithDashes(name) == (string)value))
            : Convert.ChangeType(value, type, CultureInfo.InvariantCulture);
        var copy = options with { };
        property.SetValue(copy, typed);
        return copy;
    }

    private static SolverParameter[] Discover(Type options)
    {
        var settable = options.GetProperties().Where(property => property.CanWrite);
        var parameters = settable.Select(property => new SolverParameter(property));
        return [.. parameters.OrderBy(parameter => parameter.Key, StringComparer.Ordinal)];
    }

    private static string WithDashes(string name) => JsonNamingPolicy.KebabCaseLower.ConvertName(name);

    private NumberRule RuleFromRange()
    {
        var range = property.GetCustomAttribute<RangeAttribute>() ?? new RangeAttribute(int.MinValue, int.MaxValue);
        var least = Convert.ToDouble(range.Minimum, CultureInfo.InvariantCulture);
        var most = Convert.ToDouble(range.Maximum, CultureInfo.InvariantCulture);
        var isWhole = type != typeof(double) && type != typeof(float);
        var form = isWhole ? NumberForm.Whole
            : most != 1 ? NumberForm.Decimal
            : range.MaximumIsExclusive ? NumberForm.Fraction
            : NumberForm.Share;
        return new NumberRule(form, least, most)
        {
            LeastIsExcluded = range.MinimumIsExclusive,
            MostIsExcluded = range.MaximumIsExclusive,
            Unit = Key == TimeLimit ? "s" : "",
        };
    }
}
