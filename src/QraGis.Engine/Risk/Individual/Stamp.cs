using System.Numerics;
using System.Runtime.CompilerServices;

namespace QraGis.Engine.Risk.Individual;

/// <summary>Moves a run's frequency onto the nodes near its places, and adds one kernel per node.</summary>
internal static class Stamp
{
    // Each place is spread over three rows of three nodes.
    private const int Side = 3;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(RiskTile tile, PlaceRun run, GridKernel kernel)
    {
        Span<RowOfPlace> rows = stackalloc RowOfPlace[Side * run.Places.Length];
        Span<long> order = stackalloc long[rows.Length];
        Spread(tile, run, rows);
        for (var i = 0; i < rows.Length; i++)
        {
            order[i] = SortKey(rows[i], rows[0], i);
        }

        order.Sort();

        // The weights from a column on, which wait until no later place can add to the first four.
        Span<float> waiting = stackalloc float[GridKernel.Nodes + Side];
        var first = rows[IndexIn(order[0])];
        var column = first.Column;
        var row = first.Row;
        foreach (var key in order)
        {
            var next = rows[IndexIn(key)];
            while (next.Row != row || next.Column >= column + GridKernel.Nodes)
            {
                var isLeft = AddFirstNodes(tile, kernel, column, row, waiting);
                column = isLeft ? column + GridKernel.Nodes : next.Column;
                row = isLeft ? row : next.Row;
            }

            waiting[next.Column - column] += next.Weights.X;
            waiting[next.Column - column + 1] += next.Weights.Y;
            waiting[next.Column - column + 2] += next.Weights.Z;
        }

        while (AddFirstNodes(tile, kernel, column, row, waiting))
        {
            column += GridKernel.Nodes;
        }
    }

    /// <summary>Adds the first four weights and moves the others up; tells whether any is left.</summary>
    private static bool AddFirstNodes(RiskTile tile, GridKernel kernel, int column, int row, Span<float> waiting)
    {
        kernel.AddTo(tile, column, row, new Vector4(waiting));
        waiting[GridKernel.Nodes..].CopyTo(waiting);
        waiting[Side..].Clear();
        return waiting[0] != 0 || waiting[1] != 0;
    }

    private static void Spread(RiskTile tile, PlaceRun run, Span<RowOfPlace> rows)
    {
        for (var place = 0; place < run.Places.Length; place++)
        {
            var x = run.Places[place].X / tile.CellM;
            var y = run.Places[place].Y / tile.CellM;
            var nearestX = (int)Math.Round(x);
            var nearestY = (int)Math.Round(y);
            var eastwards = Lagrange(x - nearestX) * (float)run.Frequency;
            var northwards = Lagrange(y - nearestY);
            for (var i = 0; i < Side; i++)
            {
                rows[(Side * place) + i] = new(
                    Column: nearestX - 1 - tile.FirstColumn,
                    Row: nearestY - 1 + i - tile.FirstRow,
                    Weights: eastwards * northwards[i]
                );
            }
        }
    }

    /// <summary>The weights of nodes -1, 0 and 1 in quadratic interpolation at an offset from node 0.</summary>
    private static Vector3 Lagrange(double offset) =>
        new((float)(offset * (offset - 1) / 2), (float)(1 - (offset * offset)), (float)(offset * (offset + 1) / 2));

    /// <summary>By row, column and index, in one number because that sorts fastest. It is alike in all tiles.</summary>
    private static long SortKey(RowOfPlace part, RowOfPlace origin, int index) =>
        ((long)(part.Row - origin.Row) << 40) + ((long)(part.Column - origin.Column) << 16) + index;

    private static int IndexIn(long sortKey) => (ushort)sortKey;

    /// <summary>The frequencies that a place gives to a node and the two east of it.</summary>
    private readonly record struct RowOfPlace(int Column, int Row, Vector3 Weights);
}
