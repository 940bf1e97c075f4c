using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using QraGis.Engine.Risk.Group;

namespace QraGis.Sdk;

/// <summary>The stretches of a pipeline whose fires can reach some places.</summary>
internal sealed class NearbyStretches
{
    private readonly STRtree<Envelope> middles = new();
    private readonly Envelope extent = new();

    public NearbyStretches(SourceResult pipeline, IEnumerable<Geometry> places)
    {
        var withinM = pipeline.Risk.ReachM + (pipeline.Hazard.Guide.StretchM!.Value / 2);
        foreach (var box in places.Select(place => place.EnvelopeInternal.Copy()))
        {
            box.ExpandBy(withinM);
            middles.Insert(box, box);
            extent.ExpandToInclude(box);
        }
    }

    public double HighestFactor(GroupRisk group)
    {
        var highest = 0.0;
        foreach (var (x, y, factor) in group.Profile)
        {
            if (factor > highest && extent.Contains(x, y) && middles.Query(new(x, x, y, y)).Count > 0)
            {
                highest = factor;
            }
        }

        return highest;
    }
}
