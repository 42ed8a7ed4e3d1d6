namespace GridMaint.Solvers.Bps;

/// <summary>All that the plain and the strengthened BPS do differently. Each move changes the working plan.</summary>
internal interface IBpsMoves
{
    /// <summary>
    /// "Movimento 1" of Pseudo-code 1: goes to the cheapest feasible plan that differs in a pair of cells, if that
    /// changes the cost by less than a ceiling. Otherwise it changes nothing and returns false.
    /// </summary>
    bool TakeBestPair(double ceiling);

    /// <summary>Called before each step of the annealing, counted from 0.</summary>
    void BeginStep(long step);

    /// <summary>Draws a move that resembles the depth-first one. False if it led to no other feasible plan.</summary>
    bool TakeFromFirstSet();

    /// <summary>Draws a diversifying move. False if it led to no other feasible plan.</summary>
    bool TakeFromSecondSet();
}
