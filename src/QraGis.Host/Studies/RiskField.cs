using System.Collections.Concurrent;
using QraGis.Engine.Risk.Individual;

namespace QraGis.Host.Studies;

/// <summary>The individual risk of some sources.</summary>
/// <param name="Grid">The tiles that they reach.</param>
/// <param name="Surface">Their summed risk.</param>
/// <param name="Tiles">Each source's own tiles, if they were kept for a next run.</param>
internal sealed record RiskField(
    RiskGrid Grid,
    IReadOnlyList<RiskTile> Surface,
    ConcurrentDictionary<(int Source, TileKey Key), RiskTile>? Tiles
)
{
    private readonly ILookup<string, int> indices = Grid
        .Sources.Index()
        .ToLookup(source => source.Item.Source.Name, source => source.Index);

    /// <summary>The kept tile that a source of a later grid would calculate again; null if there is none.</summary>
    public RiskTile? Find(RiskGrid later, int source, TileKey key) =>
        indices[later.Sources[source].Source.Name]
            .Where(own => later.HasSameTile(source, key, Grid, own))
            .Select(own => Tiles?.GetValueOrDefault((own, key)))
            .FirstOrDefault();
}
