using System.Security.Cryptography;
using QraGis.Host.Plugins;
using QraGis.Host.Results;
using QraGis.Host.Studies;

namespace QraGis.Host.Layers;

/// <summary>Reads and writes layers through the installed providers, and remembers what it has read.</summary>
/// <param name="catalog">Offers the formats.</param>
/// <param name="feedback">Takes the errors and warnings of single features.</param>
/// <param name="settings">The study's <see cref="StudyKeys.Settings"/>; null takes their defaults.</param>
public sealed class LayerStore(PluginCatalog catalog, Feedback feedback, Values? settings = null) : ILayerStore
{
    private readonly SortedDictionary<string, string> checksums = new(StringComparer.Ordinal);
    private readonly HashSet<string> paths = [];

    /// <summary>The SHA-256 of each file read, by the name that the user gave it.</summary>
    public IReadOnlyDictionary<string, string> Checksums => checksums;

    /// <summary>The full path of each file read.</summary>
    public IReadOnlySet<string> Paths => paths;

    public IReadOnlyList<string> ListLayers(FileReference file) => Reading(file, () => Provider(file).ListLayers(file));

    public Layer OpenRaw(LayerReference reference) => Reading(reference.Source, () =>
    {
        var (file, provider) = (reference.Source, Provider(reference.Source));
        var layer = provider.Read(file, Choose(provider.ListLayers(file), reference), feedback.Log);
        foreach (var part in provider.Parts(file))
        {
            Record(part == file.Path ? file : new(file.Name[..^Path.GetFileName(file.Path).Length] + Path.GetFileName(part), part));
        }

        return layer;
    });

    public Layer Open(LayerReference reference)
    {
        var layer = OpenRaw(reference);
        var (columns, reprojection) = (new GeometryColumns(layer, reference), new Reprojection(layer, reference));
        var features = layer.Features.Select((feature, i) =>
        {
            Origin Here() => reference.Origin with { Line = feature.Line, Feature = i + 1 };
            var geometry = columns.Of(feature, Here);
            return geometry is not null && reprojection.Apply(geometry) is { } fault ? throw new InputException(Here(), fault) : feature with { Geometry = geometry };
        });
        return layer with { Features = [.. features], Crs = Layer.RdNew };
    }

    public IReadOnlyList<Row> Read(LayerReference reference, LayerSchema schema)
    {
        var layer = OpenRaw(reference);
        if (layer.Features.Count == 0)
        {
            feedback.Log.Warn(reference.Origin, $"This {schema.Name} layer is empty.");
        }

        return new RowReader(layer, reference, schema, feedback.Log).Read(feedback.Cancellation);
    }

    public IReadOnlyList<Inhabitants> ReadPopulation(LayerReference reference) =>
        new PopulationReader(settings ?? (Values)StudyKeys.Settings.DefaultValue!, feedback, PresenceTable.Standard).Read(this, reference);

    public void Save(Layer layer, FileReference file)
    {
        var extension = Path.GetExtension(file.Path).TrimStart('.').ToLowerInvariant();
        var writer = catalog.Writers.FirstOrDefault(writer => writer.Id == extension) ?? throw new InputException(
            file.NamedAt, $"'{file.Name}' cannot be written. End its name in {string.Join(", ", catalog.Writers.Select(known => "." + known.Id))}.");
        using var staging = new StagingFolder(file with { Path = Path.GetDirectoryName(file.Path)! });
        writer.Write(Path.Combine(staging.Path, Path.GetFileName(file.Path)), [layer], null);
        staging.Commit([], paths, feedback.Cancellation);
    }

    /// <summary>Adds a file to <see cref="Checksums"/> and <see cref="Paths"/>.</summary>
    public void Record(FileReference file)
    {
        using var stream = File.OpenRead(file.Path);
        var checksum = Convert.ToHexStringLower(SHA256.HashData(stream));
        lock (checksums)
        {
            checksums[file.Name] = checksum;
            paths.Add(file.Path);
        }
    }

    private static string Choose(IReadOnlyList<string> layers, LayerReference reference)
    {
        var holds = layers.Count == 0 ? "The file holds no layers." : $"The file holds: {string.Join(", ", layers)}.";
        return reference.Layer is not { } wanted
            ? layers.Count == 1 ? layers[0] : throw new InputException(reference.Origin, $"Choose one with 'layer'. {holds}")
            : layers.FirstOrDefault(name => name == wanted) ?? layers.FirstOrDefault(name => name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
                ?? throw new InputException(reference.Origin, $"There is no such layer. {holds}");
    }

    /// <summary>Whatever a provider trips over, the cause is the file.</summary>
    private static T Reading<T>(FileReference file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception broken) when (broken is not (InputException or OperationCanceledException or OutOfMemoryException))
        {
            throw new InputException(new(file.Name), $"The file cannot be read; it may be damaged, in use, or not what its extension says. {broken.Message}");
        }
    }

    private DataProvider Provider(FileReference file)
    {
        if (!Path.Exists(file.Path))
        {
            var folder = Path.GetDirectoryName(file.Path);
            var neighbours = Directory.Exists(folder) ? Directory.GetFiles(folder).Select(path => Path.GetFileName(path)) : [];
            var similar = neighbours.Where(name => Spelling.Distance(name, Path.GetFileName(file.Path)) <= 4);
            throw new InputException(file.NamedAt, $"The file '{file.Name}' does not exist.{Spelling.Suggest(Path.GetFileName(file.Path), similar)}");
        }

        return catalog.Providers.FirstOrDefault(provider => provider.CanRead(file)) ?? throw new InputException(
            file.NamedAt, $"No plug-in reads '{file.Name}'. These are read: {string.Join(", ", catalog.Providers.SelectMany(provider => provider.Extensions))}.");
    }
}
