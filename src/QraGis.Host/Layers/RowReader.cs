using NetTopologySuite.Geometries;

namespace QraGis.Host.Layers;

/// <summary>Checks a raw layer against a schema, feature by feature.</summary>
internal sealed class RowReader
{
    private readonly Layer layer;
    private readonly LayerSchema schema;
    private readonly DiagnosticLog log;
    private readonly Origin origin;
    private readonly int[] fields;
    private readonly string[] names;
    private readonly object?[] defaults;
    private readonly (GeometryColumns Columns, Reprojection Reprojection)? geometry;

    public RowReader(Layer layer, LayerReference reference, LayerSchema schema, DiagnosticLog log)
    {
        (this.layer, this.schema, this.log, origin) = (layer, schema, log, reference.Origin);
        fields = [.. schema.Columns.Select(column => ColumnFinder.Find(layer, reference, column.Name, column.Aliases))];
        names = [.. schema.Columns.Select((column, i) => fields[i] < 0 ? column.Name : layer.Fields[fields[i]].Name)];
        defaults = [.. schema.Columns.Select(column => reference.Defaults.TryGetValue(column.Name, out var text)
            ? column.Convert(text) ?? throw new InputException(origin with { Field = column.Name }, column.Refusal(text))
            : null)];
        geometry = schema.Shapes == Shapes.None ? null : (new(layer, reference), new(layer, reference));
        CheckColumns();
    }

    public List<Row> Read(CancellationToken cancellation)
    {
        var rows = new List<Row>(layer.Features.Count);
        var number = 0;
        foreach (var feature in layer.Features)
        {
            cancellation.ThrowIfCancellationRequested();
            number++;
            if (log.ErrorCount <= 10 * DiagnosticLog.MaxErrors && Read(feature, number) is { } row)
            {
                rows.Add(row);
            }
        }

        return rows;
    }

    private void CheckColumns()
    {
        var missing = new List<Diagnostic>();
        var unused = layer.Fields.Where((_, i) => !fields.Contains(i) && geometry?.Columns.Uses(i) != true).Select(field => field.Name).ToList();
        foreach (var (i, column) in schema.Columns.Index().Where(column => fields[column.Index] < 0 && layer.Features.Count > 0))
        {
            var lookalike = unused.Find(name => Resembles(name, column.Name));
            if (column.Required && defaults[i] is null)
            {
                var advice = lookalike is null ? ColumnFinder.Listing(layer) : $"Is it '{lookalike}', in the right unit?";
                missing.Add(new(Severity.Error, $"The column is missing; it takes {column.Expectation}. Add it, map it with 'columns', or give it in 'defaults'. {advice}", origin with { Field = column.Name }));
            }
            else if (lookalike is not null)
            {
                log.Warn(origin with { Field = lookalike }, $"This column is ignored. If it is meant as '{column.Name}', rename it or map it with 'columns'.");
            }
        }

        if (geometry?.Columns.Exist == false && layer.Features.Count > 0)
        {
            missing.Add(new(Severity.Error, $"There is no geometry. Give WKT in a column 'geometry', or columns 'x' and 'y'. {ColumnFinder.Listing(layer)}", origin));
        }

        if (missing.Count > 0)
        {
            throw new InputException(missing);
        }
    }

    /// <summary>A slip of the keyboard, or the same quantity with another unit or none.</summary>
    private static bool Resembles(string theirs, string ours)
    {
        var (stem, name) = (ours[..Math.Max(0, ours.LastIndexOf('_'))], Spelling.Normalise(theirs));
        return (ours.Length > 5 && Spelling.Distance(theirs, ours) <= (ours.Length > 9 ? 2 : 1))
            || (stem.Length > 3 && (name == stem || name[..Math.Max(0, name.LastIndexOf('_'))] == stem));
    }

    private Row? Read(Feature feature, int number)
    {
        var values = new object?[fields.Length];
        Origin Here() => new Row(schema, values, Point.Empty, origin, names, number, feature.Line).Origin;
        var sound = true;
        for (var i = 0; i < fields.Length; i++)
        {
            var (column, cell) = (schema.Columns[i], fields[i] < 0 ? null : feature.Values[fields[i]]);
            var empty = ColumnFinder.IsEmpty(cell);
            values[i] = empty ? defaults[i] : column.Convert(cell!);
            if (values[i] is null && (!empty || column.Required))
            {
                log.Error(Here() with { Field = names[i] }, empty ? $"A value is needed: {column.Expectation}." : column.Refusal(cell!));
                sound = false;
            }
        }

        Geometry shape = Point.Empty;
        sound &= geometry is not { } source || log.Attempt(() =>
        {
            var found = source.Columns.Of(feature, Here);
            shape = found is not null && source.Reprojection.Apply(found) is { } fault
                ? throw new InputException(Here() with { Field = "geometry" }, fault)
                : FeatureGeometry.Conform(found, schema, Here, log);
        });
        return sound ? new(schema, values, shape, origin, names, number, feature.Line) : null;
    }
}
