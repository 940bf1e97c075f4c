using QraGis.Engine.Risk;
using QraGis.Engine.Risk.Group;
using QraGis.Engine.Risk.Individual;

namespace QraGis.Host.Studies;

/// <summary>
/// The two steps that take most of a run. A split run records them, and a merge plays them back. Called from several
/// threads.
/// </summary>
public class HeavyWork
{
    /// <summary>Whether tiles are calculated here, and not read.</summary>
    internal virtual bool Calculates => true;

    /// <summary>Whether nobody else sees its tiles.</summary>
    internal bool IsPlain => GetType() == typeof(HeavyWork);

    public virtual RiskTile Tile(RiskGrid grid, int source, TileKey key, CancellationToken cancellation) =>
        grid.Calculate(source, key, cancellation);

    public virtual GroupRisk Group(SourceRisk source, IReadOnlyList<Inhabitants> exposed, ParallelOptions options) =>
        GroupRisk.Calculate(source, [.. exposed.Select(part => part.Population)], options);
}
