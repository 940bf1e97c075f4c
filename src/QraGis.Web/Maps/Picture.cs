namespace QraGis.Web.Maps;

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
