using NetTopologySuite.Geometries;

namespace QraGis.Sdk;

/// <summary>The type of a field's values.</summary>
public enum FieldType
{
    /// <summary><see cref="string"/>.</summary>
    Text,

    /// <summary><see cref="double"/>.</summary>
    Real,

    /// <summary><see cref="long"/>.</summary>
    Whole,

    /// <summary><see cref="bool"/>.</summary>
    Flag,
}

/// <summary>The kinds of geometry, single or multiple.</summary>
[Flags]
public enum Shapes
{
    /// <summary>A table without geometry.</summary>
    None = 0,

    /// <summary>Points.</summary>
    Points = 1,

    /// <summary>Lines.</summary>
    Lines = 2,

    /// <summary>Polygons.</summary>
    Polygons = 4,

    /// <summary>Any of them.</summary>
    Any = Points | Lines | Polygons,
}

/// <summary>A column of a layer.</summary>
public sealed record Field(string Name, FieldType Type)
{
    /// <summary>What it holds.</summary>
    public string? Help { get; init; }

    /// <summary>Its fixed name in a shapefile, if <see cref="Name"/> is longer than ten characters.</summary>
    public string? ShortName { get; init; }
}

/// <summary>A geometry with one value, or null, per field of its layer.</summary>
public sealed record Feature(Geometry? Geometry, params IReadOnlyList<object?> Values)
{
    /// <summary>The line or row it stands on, in a table.</summary>
    public int? Line { get; init; }
}

/// <summary>Features with the same fields: what is read from and written to files, and how plug-ins meet.</summary>
public sealed record Layer(string Name, IReadOnlyList<Field> Fields, IReadOnlyList<Feature> Features)
{
    /// <summary>The system in which all calculation takes place.</summary>
    public const string RdNew = "EPSG:28992";

    /// <summary>The coordinate system as a code or WKT; null if a file states none.</summary>
    public string? Crs { get; init; } = RdNew;

    /// <summary>What the layer shows.</summary>
    public string? Description { get; init; }

    /// <summary>How it is drawn; null leaves that to the viewer.</summary>
    public LayerStyle? Style { get; init; }

    /// <summary>The decimal mark that its format implies for numbers held as text, if any.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>Whether its format cuts column names to ten characters.</summary>
    public bool CutsNames { get; init; }

    /// <summary>
    /// The kinds of geometry: those declared, which an empty layer needs, or else those of its features.
    /// </summary>
    public Shapes Shapes
    {
        get =>
            field != Shapes.None || Features is IMadeFeatures { HasGeometry: false }
                ? field
                : Geometries().Aggregate(Shapes.None, (all, geometry) => all | ShapesOf(geometry));
        init;
    }

    /// <summary>The geometry of each feature, without the cost of its values.</summary>
    public IEnumerable<Geometry?> Geometries() =>
        Features is IMadeFeatures made ? made.Geometries : Features.Select(feature => feature.Geometry);

    /// <summary>The kinds that a geometry holds.</summary>
    public static Shapes ShapesOf(Geometry? geometry) =>
        geometry switch
        {
            null or { IsEmpty: true } => Shapes.None,
            IPuntal => Shapes.Points,
            ILineal => Shapes.Lines,
            IPolygonal => Shapes.Polygons,
            _ => ((GeometryCollection)geometry).Geometries.Aggregate(Shapes.None, (all, part) => all | ShapesOf(part)),
        };

    /// <summary>The single kinds in a set, from points to polygons.</summary>
    public static IEnumerable<Shapes> Kinds(Shapes shapes) =>
        new[] { Shapes.Points, Shapes.Lines, Shapes.Polygons }.Where(kind => shapes.HasFlag(kind));

    /// <summary>The same, as lower-case words.</summary>
    public static IEnumerable<string> KindNames(Shapes shapes) =>
        Kinds(shapes).Select(kind => kind.ToString().ToLowerInvariant());

    /// <summary>
    /// The index of the field with this name, or -1. An exact match wins over one by <see cref="Spelling.Normalise"/>.
    /// </summary>
    public int IndexOf(string name)
    {
        var names = Fields.Select(field => field.Name).ToList();
        return names.IndexOf(name) is >= 0 and var exact
            ? exact
            : names.FindIndex(other => Spelling.Normalise(other) == Spelling.Normalise(name));
    }
}
