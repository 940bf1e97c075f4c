using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace QraGis.Formats.Tables;

internal sealed class CsvProvider : DataProvider
{
    private const string Delimiters = ",;\t|";

    public override string Name => "CSV";

    public override IReadOnlyList<string> Extensions => [".csv", ".tsv", ".txt"];

    public override Layer Read(FileReference file, string layer, DiagnosticLog log)
    {
        var header = File.ReadLines(file.Path).FirstOrDefault(line => !string.IsNullOrWhiteSpace(line)) ?? throw new InputException(new(file.Name), "The file is empty.");
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = Delimiters.MaxBy(delimiter => header.Count(letter => letter == delimiter)).ToString(),
            BadDataFound = null,
        };
        using var parser = new CsvParser(new StreamReader(file.Path), settings);
        parser.Read();
        Field[] fields = [.. parser.Record!.Select(name => new Field(name.Trim(), FieldType.Text))];
        var features = new List<Feature>();
        while (parser.Read())
        {
            var cells = parser.Record!;
            if (cells.Skip(fields.Length).Any(cell => !string.IsNullOrWhiteSpace(cell)))
            {
                throw new InputException(
                    new(file.Name) { Line = parser.RawRow }, $"This row has {cells.Length} values for {fields.Length} columns. Put quotes around a value that holds '{settings.Delimiter}'.");
            }

            if (!cells.All(string.IsNullOrWhiteSpace))
            {
                features.Add(new(null, [.. fields.Select((_, i) => i < cells.Length && cells[i].Length > 0 ? cells[i] : null)]) { Line = parser.RawRow });
            }
        }

        return new(layer, fields, features) { Crs = null };
    }
}
