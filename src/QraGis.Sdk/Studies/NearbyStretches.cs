using NetTopologySuite.Geometries;
using QraGis.Engine.Risk;
using QraGis.Engine.Risk.Group;

namespace QraGis.Sdk;

/// <summary>The stretches of a pipeline whose fires can reach some places.</summary>
internal sealed class NearbyStretches
{
    private readonly Boxes middles;

    public NearbyStretches(SourceResult pipeline, IEnumerable<Geometry> places)
    {
        var withinM = pipeline.Risk.ReachM + (pipeline.Hazard.Guide.StretchM!.Value / 2);
        var boxes = places.Select(place => place.EnvelopeInternal.Copy()).ToList();
        boxes.ForEach(box => box.ExpandBy(withinM));
        middles = new Boxes(boxes);
    }

    public double HighestFactor(GroupRisk group)
    {
        var highest = 0.0;
        foreach (var (x, y, factor) in group.Profile)
        {
            if (factor > highest && middles.Meet(new Envelope(x, x, y, y)))
            {
                highest = factor;
            }
        }

        return highest;
    }
}
