using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace GridMaint.Solvers;

/// <summary>Each property is also a manifest key, in snake case, with its description and range.</summary>
public abstract record SolverOptions
{
    [Description("Seconds after which the best plan so far is returned. The result then depends on the machine.")]
    [Range(0, 1e6, MinimumIsExclusive = true)]
    public double? TimeLimit { get; init; }

    internal void Validate() =>
        Validator.ValidateObject(this, new ValidationContext(this), validateAllProperties: true);
}
