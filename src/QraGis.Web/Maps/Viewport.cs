using NetTopologySuite.Geometries;

namespace QraGis.Web.Maps;

/// <summary>A picture of the map: its north-west corner, its metres per pixel and its size in pixels.</summary>
internal sealed record Viewport(double West, double North, double Resolution, int Width, int Height)
{
    /// <summary>The side of a cell of a <see cref="ClassGrid"/>, in pixels.</summary>
    public const int Cell = 2;

    private const int MaxSide = 10_000;

    public Envelope Area => new(West, West + (Width * Resolution), North - (Height * Resolution), North);

    public Viewport Checked() => Width is > 0 and <= MaxSide && Height is > 0 and <= MaxSide && Resolution is > 1e-4 and < 1e5 && double.IsFinite(West + North)
        ? this
        : throw new InputException(null, $"A view is at most {MaxSide} pixels wide and high, at 0.0001 to 100000 m per pixel.");

    public double X(double easting) => (easting - West) / Resolution;

    public double Y(double northing) => (North - northing) / Resolution;
}

/// <summary>A coarse picture in which 0 is empty and any other byte is one more than the index of a legend's class.</summary>
internal sealed class ClassGrid(Viewport view)
{
    public int Cell { get; } = Viewport.Cell;

    public int Width { get; } = (view.Width / Viewport.Cell) + 1;

    public int Height { get; } = (view.Height / Viewport.Cell) + 1;

    public byte[] Classes => field ??= new byte[Width * Height];

    public void Fill(Envelope box, int styleClass)
    {
        var (left, right) = (Math.Max(0, (int)(view.X(box.MinX) / Cell)), Math.Min(Width - 1, (int)(view.X(box.MaxX) / Cell)));
        for (var row = Math.Max(0, (int)(view.Y(box.MaxY) / Cell)); row <= Math.Min(Height - 1, (int)(view.Y(box.MinY) / Cell)) && left <= right; row++)
        {
            Classes.AsSpan((row * Width) + left, right - left + 1).Fill((byte)(styleClass + 1));
        }
    }
}

/// <summary>What the client draws for one layer in one viewport.</summary>
/// <param name="Shapes">The features that are large enough to have a shape.</param>
/// <param name="Grid">The rest.</param>
internal sealed record Picture(IReadOnlyList<Shape> Shapes, ClassGrid? Grid);

/// <summary>Part of a feature, in quarter pixels.</summary>
/// <param name="Class">Its index in the legend.</param>
/// <param name="Dimension">0 for points, 1 for lines, 2 for rings.</param>
/// <param name="Parts">Each x and y in turn.</param>
/// <param name="Label">Its name, if there is room for names.</param>
internal sealed record Shape(int Class, int Dimension, IReadOnlyList<List<int>> Parts, string? Label);
