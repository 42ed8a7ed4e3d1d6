using GridMaint.Import.Tracing;

namespace GridMaint.Import;

/// <summary>
/// The part of a filing that one FEC limit applies to: a conjunto's customers, its sections,
/// and the sections elsewhere whose failures reach those customers.
/// </summary>
internal sealed class Area
{
    private readonly HashSet<string>? chosenFeeders;
    private readonly HashSet<string> feeders = [];

    /// <param name="conjunto">Its id.</param>
    /// <param name="chosenFeeders">Null for all.</param>
    /// <param name="zones">Those of the whole filing, each after its parent.</param>
    /// <param name="census">Of the whole filing.</param>
    /// <param name="notes">Told of what lies outside.</param>
    public Area(string conjunto, HashSet<string>? chosenFeeders, List<Zone> zones, Census census, Notes notes)
    {
        this.chosenFeeders = chosenFeeders;
        Conjunto = conjunto;
        foreach (var (key, tally) in census.Tallies.Where(entry => IsChosen(entry.Key.Zone.Feeder.Id)))
        {
            if (key.Conjunto != conjunto)
            {
                notes.Add(Oddity.OutsideCustomer, "", new Place(key.Zone.Feeder.Id, key.Conjunto), tally.Customers);
                continue;
            }

            Customers[key.Zone] = tally.Customers;
            Total += tally;
            feeders.Add(key.Zone.Feeder.Id);
        }

        Zones = Keep(zones.FindAll(zone => IsChosen(zone.Feeder.Id)), notes);
        feeders.UnionWith(Zones.Select(zone => zone.Feeder.Id));
    }

    public string Conjunto { get; }

    public bool IsWholeConjunto => chosenFeeders is null;

    /// <summary>Each comes after its parent.</summary>
    public List<Zone> Zones { get; }

    public Dictionary<Zone, long> Customers { get; } = [];

    public Tally Total { get; }

    /// <summary>Whether a row that was filed there may belong to the area.</summary>
    public bool Concerns(Place place)
    {
        var mayBeInside = place.Conjunto == Conjunto || place.Conjunto.Length == 0;
        return feeders.Contains(place.Feeder) || (mayBeInside && MayBeOnChosenFeeders(place));
    }

    public bool MayBeOnChosenFeeders(Place place) => IsChosen(place.Feeder) || place.Feeder.Length == 0;

    private bool IsChosen(string feeder) => chosenFeeders?.Contains(feeder) != false;

    private bool IsInside(Zone zone) => zone.Elements.Exists(element =>
        element.Place.Conjunto == Conjunto || (element.Place.Conjunto.Length == 0 && feeders.Contains(zone.Feeder.Id)));

    private List<Zone> Keep(List<Zone> zones, Notes notes)
    {
        var kept = new HashSet<Zone>(Customers.Keys);
        foreach (var zone in Enumerable.Reverse(zones))
        {
            var isInside = IsInside(zone);
            var isRetired = zone.Device is { IsInactive: true } && !kept.Contains(zone);
            if (isInside && !isRetired)
                kept.Add(zone);
            if (kept.Contains(zone) && zone.Parent is not null)
                kept.Add(zone.Parent);

            var place = new Place(zone.Feeder.Id, zone.Conjunto);
            if (isInside && isRetired)
                notes.Add(Oddity.InactiveTransformer, zone.Name, place);
            else if (!isInside && zone.Elements.Count > 0)
                notes.Add(kept.Contains(zone) ? Oddity.UpstreamSection : Oddity.OutsideSection, zone.Name, place);
        }

        return zones.FindAll(kept.Contains);
    }
}
