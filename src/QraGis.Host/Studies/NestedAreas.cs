using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Index.HPRtree;

namespace QraGis.Host.Studies;

/// <summary>Finds a layer that holds both an area and its parts, as statistics list a town and its districts.</summary>
internal static class NestedAreas
{
    private const double MinAreaM2 = 20_000;
    private const double MinShare = 0.9;

    /// <summary>A layer with more features is a grid or a register of buildings.</summary>
    private const int MaxFeatures = 30_000;

    public static void Warn(IReadOnlyList<Inhabitants> features, Origin layer, DiagnosticLog log)
    {
        if (features.Count > MaxFeatures)
        {
            return;
        }

        var areas = features.Where(feature => feature.Population is { Spot: null, Place.Area: > MinAreaM2 }).ToList();
        var index = new HPRtree<Inhabitants>();
        areas.ForEach(area => index.Insert(area.Population.Place.EnvelopeInternal, area));
        if (areas.Find(area => area.Population.PersonsNight > 0 && IsSumOfParts(area, index)) is { } whole)
        {
            log.Warn(
                layer,
                $"{ValueText.Quote(whole.Id)} is given both whole and in parts, so its persons count twice. "
                    + "Pick one level with 'where'."
            );
        }
    }

    private static bool IsSumOfParts(Inhabitants whole, HPRtree<Inhabitants> index)
    {
        var place = whole.Population.Place;
        var areaM2 = place.Area;
        bool Fill(List<Inhabitants> parts) =>
            parts.Count > 1
            && parts.Sum(part => part.Population.PersonsNight) >= MinShare * whole.Population.PersonsNight
            && parts.Sum(part => part.Population.Place.Area) >= MinShare * areaM2;

        var box = place.EnvelopeInternal.Copy();
        box.ExpandBy(distance: 10);
        bool MayBePart(Geometry other) => box.Contains(other.EnvelopeInternal) && other.Area < areaM2;
        var boxed = index.Query(box).Where(other => MayBePart(other.Population.Place)).ToList();
        if (!Fill(boxed))
        {
            return false;
        }

        var prepared = PreparedGeometryFactory.Prepare(place);
        return Fill(boxed.FindAll(other => prepared.Intersects(other.Population.Place.InteriorPoint)));
    }
}
