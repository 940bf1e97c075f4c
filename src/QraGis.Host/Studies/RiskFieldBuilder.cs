using System.Collections.Concurrent;
using QraGis.Engine.Risk;
using QraGis.Engine.Risk.Individual;

namespace QraGis.Host.Studies;

/// <summary>Lays out the grid and sums individual risk on it.</summary>
/// <param name="gridKeys">The study's <see cref="StudyKeys.Grid"/>.</param>
/// <param name="work">Calculates a tile.</param>
/// <param name="feedback">Gives the threads.</param>
internal sealed class RiskFieldBuilder(Values gridKeys, HeavyWork work, Feedback feedback)
{
    /// <summary>The summed surface is thinned to this many cells, and no more are kept for a next run.</summary>
    private const double MaxStoredCells = 64e6;

    public RiskField? Earlier { get; init; }

    public bool Remembers { get; init; }

    /// <summary>Sums the risk, and gives each tile to <paramref name="contours"/> while it is in memory.</summary>
    public RiskField Sum(SourceRisk[] risks, Contours contours)
    {
        var grid = LayOut(risks);
        if (work.Calculates && Earlier is null && risks.Length <= feedback.Threads)
        {
            grid.PrepareTables(feedback.Parallel);
        }

        var cells = StoredCellsPerSide(grid);
        var keepsTiles = Remembers && OwnCells(grid) <= MaxStoredCells;
        var kept = keepsTiles ? new ConcurrentDictionary<(int, TileKey), RiskTile>() : null;
        var recycles = !Remembers && Earlier is null && work.IsPlain;
        RiskTile Tile(int source, TileKey key)
        {
            var tile = Earlier?.Find(grid, source, key) ?? work.Tile(grid, source, key, feedback.Cancellation);
            kept?.TryAdd((source, key), tile);
            return tile;
        }

        var surface = feedback.Map("Individual risk", grid.Keys, key =>
        {
            List<(int Source, RiskTile Tile)> parts =
            [
                .. grid.SourcesIn(key).Select(source => (source, Tile(source, key))),
            ];
            var sum = contours.Add(parts);
            var stored = sum.Resampled(cells);
            if (recycles)
            {
                foreach (var used in parts.Select(part => part.Tile).Append(sum).Except([stored]))
                {
                    used.Recycle();
                }
            }

            return stored;
        });
        return new(grid, surface, kept);
    }

    private static int StoredCellsPerSide(RiskGrid grid)
    {
        var finestM = Enumerable.Range(0, grid.Sources.Count).Select(grid.CellM).DefaultIfEmpty(grid.TileSizeM).Min();
        var cells = (int)Math.Round(grid.TileSizeM / finestM);
        while (cells > 1 && (double)cells * cells * grid.Keys.Count > MaxStoredCells)
        {
            cells /= 2;
        }

        return cells;
    }

    private static double OwnCells(RiskGrid grid) =>
        grid.Keys.SelectMany(grid.SourcesIn).Sum(source => Math.Pow(grid.TileSizeM / grid.CellM(source), 2));

    private static double AreaInReachM2(SourceRisk risk)
    {
        var widthM = 2 * risk.ReachM;
        var places = risk.Source.Scenarios.Select(scenario => scenario.Place).Distinct();
        return widthM * (widthM + places.Sum(place => place.Length));
    }

    private RiskGrid LayOut(SourceRisk[] risks)
    {
        var cellM = gridKeys.Find(StudyKeys.CellM);
        if (cellM.HasValue)
        {
            RefuseTooFine(cellM.Value, risks.Sum(AreaInReachM2));
        }

        return new(risks, cellM);
    }

    private void RefuseTooFine(double cellM, double areaM2)
    {
        if (areaM2 / (cellM * cellM) > Calculation.MaxGridCells)
        {
            var limit = ValueText.Round(Calculation.MaxGridCells);
            var advisedM = ValueText.Round(1.1 * Math.Sqrt(areaM2 / Calculation.MaxGridCells), digits: 2);
            throw gridKeys.Error(
                StudyKeys.CellM,
                $"{ValueText.Of(cellM)} m gives more than {limit} cells. Take {advisedM} m or more."
            );
        }
    }
}
