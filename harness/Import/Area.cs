using GridMaint.Import.Tracing;

namespace GridMaint.Import;

/// <summary>
/// The part of a filing that one FEC limit applies to: a conjunto's customers, its sections,
/// and the sections elsewhere whose failures reach those customers.
/// </summary>
/// <param name="conjunto">Its id.</param>
/// <param name="chosenFeeders">Null for all.</param>
internal sealed class Area(string conjunto, HashSet<string>? chosenFeeders)
{
    private readonly HashSet<string> feeders = [];

    public string Conjunto => conjunto;

    public bool IsWholeConjunto => chosenFeeders is null;

    /// <summary>Each comes after its parent.</summary>
    public List<Zone> Zones { get; } = [];

    public Dictionary<Zone, long> Customers { get; } = [];

    /// <summary>By the id of the feeder that supplies them, or else of the one that they are filed under.</summary>
    public SortedDictionary<string, CustomerCount> ByFeeder { get; } = new(StringComparer.Ordinal);

    /// <summary>Traced or not.</summary>
    public CustomerCount Total { get; private set; }

    /// <summary>Takes its part of the filing's customers and sections, and notes what lies outside.</summary>
    public void Fill(Dictionary<CustomerGroup, CustomerCount> counts, List<Zone> zones, IssueCounter issues)
    {
        var chosen = counts.Where(entry => IsChosen(entry.Key.Place.Feeder)).ToList();
        var inside = chosen.Where(entry => entry.Key.Place.Conjunto == conjunto);
        feeders.UnionWith(inside.Select(entry => entry.Key.Place.Feeder));
        var isOnlyOne = !chosen.Select(entry => entry.Key.Place.Conjunto).Except([conjunto, ""]).Any();
        foreach (var ((zone, place), count) in chosen)
        {
            var isUnplaced = zone is null && place.Conjunto == "";
            if (place.Conjunto == conjunto || (isUnplaced && (isOnlyOne || feeders.Contains(place.Feeder))))
                Add(zone, place.Feeder, count);
            else if (zone is not null)
                issues.Add(ImportIssue.OutsideCustomer, "", place, count.Customers);
        }

        Zones.AddRange(Keep(zones.FindAll(zone => IsChosen(zone.Feeder.Id)), issues));
        feeders.UnionWith(Zones.Select(zone => zone.Feeder.Id));
    }

    /// <summary>Whether a row that was filed there may belong to the area.</summary>
    public bool Concerns(Place place)
    {
        var mayBeInside = place.Conjunto == Conjunto || place.Conjunto.Length == 0;
        return feeders.Contains(place.Feeder) || (mayBeInside && MayBeOnChosenFeeders(place));
    }

    public bool MayBeOnChosenFeeders(Place place) => IsChosen(place.Feeder) || place.Feeder.Length == 0;

    private void Add(Zone? zone, string feeder, CustomerCount count)
    {
        Total += count;
        ByFeeder[feeder] = ByFeeder.GetValueOrDefault(feeder) + count;
        if (zone is not null)
            Customers[zone] = count.Customers;
    }

    private bool IsChosen(string feeder) => chosenFeeders?.Contains(feeder) != false;

    private bool IsInside(Zone zone) => zone.Elements.Exists(element =>
        element.Place.Conjunto == Conjunto || (element.Place.Conjunto.Length == 0 && feeders.Contains(zone.Feeder.Id)));

    private List<Zone> Keep(List<Zone> zones, IssueCounter issues)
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
            var outside = kept.Contains(zone) ? ImportIssue.UpstreamSection : ImportIssue.OutsideSection;
            if (isInside && isRetired)
                issues.Add(ImportIssue.InactiveTransformer, zone.Name, place);
            else if (!isInside && zone.Elements.Count > 0 && zone.Feeder != Feeder.Substation)
                issues.Add(outside, zone.Name, place);
        }

        return zones.FindAll(kept.Contains);
    }
}
