using NetTopologySuite.Geometries;
using QraGis.Engine.Risk.Footprints;

namespace QraGis.Engine.Risk.Individual;

/// <summary>Neighbouring places at which one footprint of a scenario is evaluated, with equal frequencies.</summary>
internal sealed class PlaceRun
{
    private const int MaxPlaces = 48;
    private const double MinStepM = 0.5;

    private readonly DirectionMask[]? masks;

    private PlaceRun(
        int index,
        Scenario scenario,
        Footprint footprint,
        (double X, double Y)[] places,
        double frequency,
        WindBins wind
    )
    {
        Scenario = index;
        Footprint = footprint;
        Places = places;
        Frequency = frequency;
        Wind = wind;
        if (scenario.Directions is { } directions)
        {
            masks = Array.ConvertAll(places, place => DirectionMask.At(directions, place.X, place.Y));
        }

        foreach (var (x, y) in places)
        {
            Box.ExpandToInclude(x, y);
        }

        Box.ExpandBy(Footprint.ReachMargin * footprint.ReachM);
    }

    public int Scenario { get; }

    public Footprint Footprint { get; }

    public (double X, double Y)[] Places { get; }

    public WindBins Wind { get; }

    /// <summary>Whether its scenario is limited to some wind directions.</summary>
    public bool HasMasks => masks is not null;

    /// <summary>Per year, at each of the places.</summary>
    public double Frequency { get; }

    /// <summary>Holds all harm.</summary>
    public Envelope Box { get; } = new();

    /// <summary>Spreads a scenario over its place, in steps that follow the footprint's edge.</summary>
    public static IEnumerable<PlaceRun> Of(int index, Scenario scenario, Footprint footprint, LocalWinds winds)
    {
        var routes = Route.In(scenario.Place).ToList();
        if (routes.Count == 0)
        {
            var point = scenario.Place.Coordinate;
            var wind = winds.At(point.X, point.Y);
            yield return new(index, scenario, footprint, [(point.X, point.Y)], scenario.FrequencyPerYear, wind);
            yield break;
        }

        var perMetre = scenario.FrequencyPerYear / routes.Sum(route => route.LengthM);
        var maxStepM = Math.Max(MinStepM, Math.Min(footprint.EdgeM / 4, footprint.ReachM / 10));
        foreach (var route in routes)
        {
            var steps = (int)Math.Ceiling(route.LengthM / maxStepM);
            var stepM = route.LengthM / steps;
            foreach (var (places, wind) in SharingWind(GaussPoints(route, steps, stepM), winds))
            {
                yield return new(index, scenario, footprint, places, perMetre * stepM / 2, wind);
            }
        }
    }

    /// <summary>Whether it adds the very same risk as another.</summary>
    public bool IsLike(PlaceRun other) =>
        Frequency == other.Frequency
        && Footprint == other.Footprint
        && Wind == other.Wind
        && Places.SequenceEqual(other.Places)
        && (masks ?? []).SequenceEqual(other.masks ?? []);

    public DirectionMask Mask(int place) => masks?[place] ?? DirectionMask.Open;

    /// <summary>Cuts a row of places where a run is full, or where another wind rose begins.</summary>
    private static IEnumerable<((double X, double Y)[] Places, WindBins Wind)> SharingWind(
        IEnumerable<(double X, double Y)> places,
        LocalWinds winds
    )
    {
        foreach (var chunk in places.Chunk(MaxPlaces))
        {
            var wind = winds.At(chunk[0].X, chunk[0].Y);
            if (Array.TrueForAll(chunk, place => ReferenceEquals(winds.At(place.X, place.Y), wind)))
            {
                yield return (chunk, wind);
                continue;
            }

            foreach (var shared in chunk.GroupBy(place => winds.At(place.X, place.Y)))
            {
                yield return ([.. shared], shared.Key);
            }
        }
    }

    /// <summary>The two points of Gauss–Legendre quadrature in each step.</summary>
    private static IEnumerable<(double X, double Y)> GaussPoints(Route route, int steps, double stepM)
    {
        var offCentre = 0.5 / Math.Sqrt(3);
        for (var step = 0; step < steps; step++)
        {
            yield return route.At(stepM * (step + 0.5 - offCentre));
            yield return route.At(stepM * (step + 0.5 + offCentre));
        }
    }
}
