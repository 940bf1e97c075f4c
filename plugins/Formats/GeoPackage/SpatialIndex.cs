using System.Buffers.Binary;
using System.Runtime.InteropServices;
using NetTopologySuite.Geometries;
using NetTopologySuite.Shape.Fractal;

namespace QraGis.Formats.GeoPackage;

/// <summary>
/// Fills a layer's R-tree by writing SQLite's node tables, packed along a Hilbert curve.
/// That is many times faster than inserting row by row, and gives a better tree.
/// </summary>
internal sealed class SpatialIndex(int expected)
{
    // A node starts with the tree's depth, which only the root states, and the number of its cells.
    private const int CellCountAt = 2;
    private const int HeaderBytes = 4;

    // A cell is an id and a box.
    private const int MinXAt = 8;
    private const int MaxXAt = 12;
    private const int MinYAt = 16;
    private const int MaxYAt = 20;
    private const int CellBytes = 24;

    private const int RootNode = 1;
    private const int CurveLevel = 15;

    private readonly List<Cell> features = new(expected);

    public Envelope Extent { get; } = new();

    /// <summary>The tree holds single precision, so each box is rounded outwards.</summary>
    public void Add(int id, Envelope box)
    {
        static float Down(double value) => (float)value <= value ? (float)value : float.BitDecrement((float)value);
        static float Up(double value) => -Down(-value);
        features.Add(new Cell(id, Down(box.MinX), Up(box.MaxX), Down(box.MinY), Up(box.MaxY)));
        Extent.ExpandToInclude(box);
    }

    public void Write(Database database, string table)
    {
        var name = GeoPackageSchema.IndexName(table);
        database.Execute($"CREATE VIRTUAL TABLE {Database.Quote(name)} USING rtree(id, minx, maxx, miny, maxy)");
        var nodeTable = Database.Quote(name + "_node");
        var nodeBytes = database.Query($"SELECT length(data) FROM {nodeTable}").Select(row => row.GetInt32(0)).Single();
        database.Execute($"DELETE FROM {nodeTable}");
        var node = new byte[nodeBytes];
        var level = Sorted();
        var capacity = (node.Length - HeaderBytes) / CellBytes;
        var nextNumber = RootNode + 1;
        for (var depth = 0; ; depth++)
        {
            var isRoot = level.Count <= capacity;
            var count = Math.Max(1, (level.Count + capacity - 1) / capacity);
            using var nodes = new BulkInsert(database, name + "_node", columns: 2, count);
            var above = new List<Cell>();
            var members = new int[level.Count];
            var owners = new int[level.Count];
            for (var first = 0; first == 0 || first < level.Count; first += capacity)
            {
                var cells = CollectionsMarshal.AsSpan(level).Slice(first, Math.Min(capacity, level.Count - first));
                var number = isRoot ? RootNode : nextNumber++;
                above.Add(Encode(node, number, isRoot ? depth : 0, cells));
                nodes.Add(number).Add(node).EndRow();
                for (var i = 0; i < cells.Length; i++)
                {
                    members[first + i] = cells[i].Id;
                    owners[first + i] = number;
                }
            }

            nodes.End();
            WriteOwners(database, name + (depth == 0 ? "_rowid" : "_parent"), members, owners);
            if (isRoot)
            {
                return;
            }

            level = above;
        }
    }

    /// <summary>In the order of their keys, rows are simply appended.</summary>
    private static void WriteOwners(Database database, string table, int[] members, int[] owners)
    {
        Array.Sort(members, owners);
        using var rows = new BulkInsert(database, table, columns: 2, members.Length);
        for (var i = 0; i < members.Length; i++)
        {
            rows.Add(members[i]).Add(owners[i]).EndRow();
        }

        rows.End();
    }

    /// <returns>The node as a cell of its parent.</returns>
    private static Cell Encode(Span<byte> node, int number, int depth, ReadOnlySpan<Cell> cells)
    {
        node.Clear();
        BinaryPrimitives.WriteInt16BigEndian(node, (short)depth);
        BinaryPrimitives.WriteInt16BigEndian(node[CellCountAt..], (short)cells.Length);
        var all = new Cell(number, float.MaxValue, float.MinValue, float.MaxValue, float.MinValue);
        for (var i = 0; i < cells.Length; i++)
        {
            var cell = cells[i];
            var bytes = node[(HeaderBytes + (i * CellBytes))..];
            BinaryPrimitives.WriteInt64BigEndian(bytes, cell.Id);
            BinaryPrimitives.WriteSingleBigEndian(bytes[MinXAt..], cell.MinX);
            BinaryPrimitives.WriteSingleBigEndian(bytes[MaxXAt..], cell.MaxX);
            BinaryPrimitives.WriteSingleBigEndian(bytes[MinYAt..], cell.MinY);
            BinaryPrimitives.WriteSingleBigEndian(bytes[MaxYAt..], cell.MaxY);
            all = new Cell(
                number,
                Math.Min(all.MinX, cell.MinX),
                Math.Max(all.MaxX, cell.MaxX),
                Math.Min(all.MinY, cell.MinY),
                Math.Max(all.MaxY, cell.MaxY)
            );
        }

        return all;
    }

    private List<Cell> Sorted()
    {
        var steps = HilbertCode.MaxOrdinate(CurveLevel);
        var side = Math.Max(1, Extent.MaxExtent);
        int Step(double fromEdge) => (int)Math.Clamp(fromEdge / side * steps, 0, steps);
        int PlaceOnCurve(Cell cell)
        {
            var x = Step(((cell.MinX + cell.MaxX) / 2) - Extent.MinX);
            var y = Step(((cell.MinY + cell.MaxY) / 2) - Extent.MinY);
            return HilbertCode.Encode(CurveLevel, x, y);
        }

        var keys = features.Select(PlaceOnCurve).ToArray();
        keys.AsSpan().Sort(CollectionsMarshal.AsSpan(features));
        return features;
    }

    private readonly record struct Cell(int Id, float MinX, float MaxX, float MinY, float MaxY);
}
