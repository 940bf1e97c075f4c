using System.Collections;
using NetTopologySuite.Geometries;

namespace QraGis.Sdk;

/// <summary>Features that are made when read, and need not be made for their geometry alone.</summary>
internal interface IMadeFeatures
{
    bool HasGeometry { get; }

    IEnumerable<Geometry?> Geometries { get; }
}

/// <summary>Declares a result layer once: each field stands beside the way its value follows from an item.</summary>
public sealed class LayerBuilder<T>(
    string name,
    string description,
    Shapes shapes = Shapes.None,
    Func<T, Geometry?>? geometry = null
)
{
    private readonly List<(Field Field, Func<T, object?> Value)> columns = [];
    private LayerStyle? style;

    private bool HasGeometry => geometry is not null;

    /// <summary>Sets how the layer is drawn.</summary>
    public LayerBuilder<T> Styled(LayerStyle look)
    {
        style = look;
        return this;
    }

    /// <summary>Adds a text field.</summary>
    public LayerBuilder<T> Text(string field, string help, Func<T, string?> value, string? shortName = null) =>
        Add(field, FieldType.Text, help, shortName, value);

    /// <summary>Adds a real field.</summary>
    public LayerBuilder<T> Real(string field, string help, Func<T, double?> value, string? shortName = null) =>
        Add(field, FieldType.Real, help, shortName, item => value(item));

    /// <summary>Adds a whole-number field.</summary>
    public LayerBuilder<T> Whole(string field, string help, Func<T, long?> value, string? shortName = null) =>
        Add(field, FieldType.Whole, help, shortName, item => value(item));

    /// <summary>Adds a yes-or-no field.</summary>
    public LayerBuilder<T> Flag(string field, string help, Func<T, bool?> value, string? shortName = null) =>
        Add(field, FieldType.Flag, help, shortName, item => value(item));

    /// <summary>
    /// Makes the layer, in RD New. Its features are made when they are read, so a large layer costs no second copy.
    /// </summary>
    public Layer Build(IEnumerable<T> items) =>
        new(name, [.. columns.Select(column => column.Field)], new Features(this, [.. items]))
        {
            Description = description,
            Shapes = shapes,
            Style = style,
        };

    private LayerBuilder<T> Add(string field, FieldType type, string help, string? shortName, Func<T, object?> value)
    {
        columns.Add((new(field, type) { Help = help, ShortName = shortName }, value));
        return this;
    }

    private Feature Make(T item)
    {
        var values = new object?[columns.Count];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = columns[i].Value(item);
        }

        return new(GeometryOf(item), values);
    }

    private Geometry? GeometryOf(T item) => geometry?.Invoke(item);

    private sealed class Features(LayerBuilder<T> builder, T[] items) : IReadOnlyList<Feature>, IMadeFeatures
    {
        public bool HasGeometry => builder.HasGeometry;

        public IEnumerable<Geometry?> Geometries => items.Select(builder.GeometryOf);

        public int Count => items.Length;

        public Feature this[int index] => builder.Make(items[index]);

        public IEnumerator<Feature> GetEnumerator() => items.Select(builder.Make).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
