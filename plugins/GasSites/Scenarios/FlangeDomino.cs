using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Operation.Distance;
using QraGis.Engine.Discharge;
using QraGis.Engine.Fires;
using QraGis.Engine.Harm;
using QraGis.Engine.Risk;
using QraGis.GasSites.Input;
using static QraGis.GasSites.Input.EquipmentColumns;

namespace QraGis.GasSites.Scenarios;

/// <summary>Ruptures of a transport pipe by a fire at a neighbour's flange (10.2.4.3).</summary>
internal sealed class FlangeDomino
{
    /// <summary>With no more flanges than this per metre of pipe, they add under 10 %.</summary>
    private const double RelevantPerMetre = 0.6;

    private const double WindMS = 9;
    private const double SightStepM = 1;
    private const double UnknownBoreMm = 100;

    private readonly Site site;
    private readonly List<FlangeGroup> flanges = [];
    private readonly STRtree<Shield> shields = new();
    private readonly Dictionary<JetFire, double> reachesM = [];

    public FlangeDomino(Site site, IReadOnlyList<Element> elements)
    {
        this.site = site;
        if (site.Keys.Get(SiteKeys.Detection) || !elements.Any(Receives))
        {
            return;
        }

        foreach (var element in elements.Where(element => !element.IsBuried))
        {
            var box = element.Place.EnvelopeInternal.Copy();
            box.ExpandBy(RadiusM(element));
            shields.Insert(box, new Shield(element, RadiusM(element)));
            if (element.Row.Get(Flanges) > 0 && element.Liquid is null)
            {
                site.Log.Attempt(() => AddFlanges(element));
            }
        }
    }

    /// <summary>What domino adds to an element's rupture frequency.</summary>
    public double PerYear(Element pipe)
    {
        if (!Receives(pipe))
        {
            return 0;
        }

        var count = flanges.Where(group => group.Owner != pipe && Heats(group, pipe)).Sum(group => group.Count);
        if (count == 0)
        {
            return 0;
        }

        var added = count * FrequencyTables.DominoPerFlange;
        var limit = RelevantPerMetre * pipe.LengthM;
        var percent = 100 * added / (FrequencyTables.TransportRupture * pipe.LengthM);
        var effect =
            $"{count} flanges can heat it, which gives {ValueText.Round(added, 2)} per year, "
            + $"{ValueText.Round(percent, 2)} % of its own rupture frequency.";
        if (count > limit)
        {
            site.Log.Note(pipe.Row.Origin, $"{effect} This is added (10.2.4.3).");
            return added;
        }

        var reason = $"{effect} Up to {ValueText.Round(limit)} flanges do not count (10.2.4.3).";
        site.Omissions.Add(new Omission(pipe.Id, "flange_domino", reason));
        return 0;
    }

    private static bool Receives(Element element) =>
        element.Type == "transport_pipe" && !element.IsBuried && !element.Row.Get(DominoProtected);

    /// <summary>A vessel shields as a sphere of its volume, anything else by its bore.</summary>
    private static double RadiusM(Element element) =>
        element.Place is Point && element.Row.Find(Volume) is { } volume
            ? Math.Cbrt(3 * volume / (4 * Math.PI))
            : (element.Row.Find(Diameter) ?? element.Row.Assume(Diameter, UnknownBoreMm)) / 2000;

    private void AddFlanges(Element element)
    {
        var bore = (element.IsWell ? element.Row.Get(Tubing) : element.Row.Get(Diameter)) / 1000;
        var leak = Leak.OfGas(element.Gas, Element.LeakHoleM(bore), element.PressurePa, element.TemperatureK);
        var fire = new JetFire(element.Gas, leak.RateKgS, JetDirection.Horizontal) { SpeedMS = leak.SpeedMS };
        if (!reachesM.TryGetValue(fire, out var reach))
        {
            reach = fire.InWind(WindMS).ReachM(Lethality.CertainWM2);
            reachesM[fire] = reach;
        }

        var count = (int)element.Row.Get(Flanges);
        if (Route.In(element.Place).MaxBy(route => route.LengthM) is not { } route)
        {
            flanges.Add(new FlangeGroup(element, (Point)element.Place, count, reach));
            return;
        }

        for (var i = 0; i < count; i++)
        {
            var (x, y) = route.At(route.LengthM * (count == 1 ? 0.5 : (double)i / (count - 1)));
            flanges.Add(new FlangeGroup(element, new Point(x, y), Count: 1, reach));
        }
    }

    /// <summary>Whether a flange has a free line of sight, within its fire's reach, to any point of a pipe.</summary>
    private bool Heats(FlangeGroup group, Element pipe)
    {
        var flange = group.Place;
        var isNear = flange.EnvelopeInternal.Distance(pipe.Place.EnvelopeInternal) <= group.ReachM;
        if (!isNear || !flange.IsWithinDistance(pipe.Place, group.ReachM))
        {
            return false;
        }

        var box = pipe.Place.EnvelopeInternal.Copy();
        box.ExpandToInclude(flange.Coordinate);
        var between = shields
            .Query(box)
            .Where(shield => shield.Owner != group.Owner && shield.Owner != pipe)
            .Where(shield => !shield.Covers(flange.Coordinate, flange.Coordinate))
            .ToList();
        return PointsOn(pipe, flange)
            .Where(target => target.Distance(flange.Coordinate) <= group.ReachM)
            .Any(target => !between.Exists(shield => shield.Covers(flange.Coordinate, target)));
    }

    /// <summary>The point of a pipe that is nearest to a flange, and then one for every step along it.</summary>
    private static IEnumerable<Coordinate> PointsOn(Element pipe, Point flange)
    {
        yield return DistanceOp.NearestPoints(pipe.Place, flange)[0];
        foreach (var route in Route.In(pipe.Place))
        {
            var steps = (int)(route.LengthM / SightStepM) + 1;
            for (var i = 0; i <= steps; i++)
            {
                var (x, y) = route.At(i * SightStepM);
                yield return new Coordinate(x, y);
            }
        }
    }

    /// <summary>Flanges at one place, and how far the fire of a leak at one of them reaches.</summary>
    private sealed record FlangeGroup(Element Owner, Point Place, int Count, double ReachM);

    /// <summary>An element, as far as it stands in a flame's way.</summary>
    private sealed record Shield(Element Owner, double RadiusM)
    {
        private readonly LineSegment[] sides = Owner.Place is Point point
            ? [new LineSegment(point.Coordinate, point.Coordinate)]
            : Fence.SidesOf(Owner.Place);

        /// <summary>Whether it touches a line of sight.</summary>
        public bool Covers(Coordinate from, Coordinate to) =>
            Array.Exists(sides, side => DistanceComputer.SegmentToSegment(side.P0, side.P1, from, to) <= RadiusM);
    }
}
