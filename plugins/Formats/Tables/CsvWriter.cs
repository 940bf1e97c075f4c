using System.Globalization;

namespace QraGis.Formats.Tables;

/// <summary>Writes UTF-8 with commas and decimal points, and the geometry as WKT.</summary>
internal sealed class CsvWriter : LayerWriter
{
    public override string Id => "csv";

    public override void Write(string path, IReadOnlyList<Layer> layers, Provenance? provenance)
    {
        var (layer, spatial) = (layers[0], layers[0].Shapes != Shapes.None);
        using var csv = new CsvHelper.CsvWriter(new StreamWriter(path), CultureInfo.InvariantCulture);
        void WriteRow(IEnumerable<object?> values, string? last)
        {
            foreach (var value in spatial ? values.Append(last) : values)
            {
                csv.WriteField(Inert(value));
            }

            csv.NextRecord();
        }

        WriteRow(Cells.UniqueNames(layer.Fields.Select(field => field.Name), 200, spatial ? ["geometry"] : []), "geometry");
        foreach (var feature in layer.Features)
        {
            WriteRow(feature.Values, feature.Geometry?.AsText());
        }
    }

    /// <summary>A spreadsheet takes text that starts with one of these signs for a formula, unless an apostrophe goes before it.</summary>
    private static string Inert(object? value) =>
        value is string text && text.TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r', ..] && ValueText.Number(text) is null ? "'" + text : ValueText.Of(value);
}
