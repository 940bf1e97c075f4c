using NetTopologySuite.Geometries;
using NetTopologySuite.Index.HPRtree;

namespace QraGis.Engine.Risk;

/// <summary>Rectangles, indexed to tell whether any meets another. One instance serves one thread.</summary>
public sealed class Boxes
{
    private readonly HPRtree<bool> index = new();

    /// <summary>Indexes those that are not empty.</summary>
    public Boxes(IEnumerable<Envelope> boxes)
    {
        foreach (var box in boxes.Where(box => !box.IsNull))
        {
            index.Insert(box, item: true);
            Extent.ExpandToInclude(box);
        }
    }

    /// <summary>The box around them all.</summary>
    internal Envelope Extent { get; } = new();

    /// <summary>Whether any touches or overlaps a box.</summary>
    public bool Meet(Envelope box) => Extent.Intersects(box) && index.Query(box).Count > 0;
}
