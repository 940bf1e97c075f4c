using NetTopologySuite.Geometries;
using NetTopologySuite.Index.HPRtree;

namespace QraGis.Engine.Risk.Group;

/// <summary>Rectangles, indexed to tell whether any meets another.</summary>
internal sealed class Boxes
{
    private readonly HPRtree<bool> index = new();

    public Boxes(IEnumerable<Envelope> boxes)
    {
        foreach (var box in boxes.Where(box => !box.IsNull))
        {
            index.Insert(box, item: true);
            Extent.ExpandToInclude(box);
        }
    }

    public Envelope Extent { get; } = new();

    public bool Meet(Envelope box) => Extent.Intersects(box) && index.Query(box).Count > 0;
}
