using GridMaint.Solvers.Search;

namespace GridMaint.Solvers.Tests.Support;

/// <summary>Problems to work out by hand. Plans are written a digit to a cell, with a space between assets.</summary>
internal static class Toy
{
    public static Section[] Trunk { get; } = [new("trunk", null, 1, 0)];

    /// <summary>One year, in which maintaining an asset costs its price and removes all of its FEC.</summary>
    public static Problem Knapsack(double limit, params (double Price, double Fec)[] assets)
    {
        var types = assets.Select(asset => Type(asset.Fec, ageing: 1, (asset.Price, 0)));
        return Of([limit], interest: 0, [.. types]);
    }

    /// <summary>One asset of each type, in one section.</summary>
    public static Problem Of(double[] limits, double interest, params EquipmentType[] types)
    {
        var named = types.Select((type, index) => type with { Name = $"{index}" }).ToList();
        var network = new Network(named, Trunk, named.Select(type => new Asset(type.Name, "trunk", type.Name)));
        return new Problem(network, limits, interest, Discounting.StartOfYear);
    }

    /// <summary>Its failures cost nothing.</summary>
    public static EquipmentType Type(double rate, double ageing, params (double Cost, double Multiplier)[] actions)
    {
        var work = actions.Select((action, level) => new MaintenanceAction($"{level}", action.Cost, action.Multiplier));
        return new EquipmentType("", CorrectiveCost: 0, rate, [new(MaintenanceAction.None, 0, ageing), .. work]);
    }

    public static Plan Plan(string digits)
    {
        var schedules = digits.Split(' ');
        var plan = new Plan(schedules.Length, schedules[0].Length);
        foreach (var (cell, digit) in string.Concat(schedules).Index())
            plan.Cells[cell] = (byte)(digit - '0');
        return plan;
    }

    public static string Digits(this Plan plan) =>
        string.Join(' ', plan.Cells.Chunk(plan.Horizon).Select(schedule => string.Concat(schedule)));

    public static WorkingPlan At(this Problem problem, string digits) => problem.At(Plan(digits));

    public static WorkingPlan At(this Problem problem, Plan plan)
    {
        var working = new WorkingPlan(problem);
        working.SetPlan(plan);
        return working;
    }

    public static Budget Budget(long evaluations = long.MaxValue) => new(evaluations, timeLimit: null, default);
}
