using System.Buffers;
using System.IO.Compression;
using System.Numerics;
using System.Runtime.CompilerServices;
using NetTopologySuite.Geometries;
using QraGis.Engine.Risk.Individual;

namespace QraGis.Formats.Raster;

/// <summary>
/// The summed risk as a sparse, tiled and deflated float GeoTIFF.
/// Each pixel's centre is a node of the risk grid.
/// </summary>
internal static class RiskGeoTiff
{
    private const int MaxTilesIndexed = 100_000;
    private const int MinTilePixels = 256;
    private const int MaxTilePixels = 2048;
    private const int EmptyTileM = 512;
    private const int EmptyTileCells = 64;

    // Values of the TIFF tags.
    private const ushort IeeeFloat = 3;
    private const ushort Chunky = 1;
    private const ushort BlackIsZero = 1;
    private const ushort Deflate = 8;
    private const ushort FloatingPointPredictor = 3;

    // GeoTIFF keys and their values.
    private const ushort ModelTypeKey = 1024;
    private const ushort RasterTypeKey = 1025;
    private const ushort ProjectedCrsKey = 3072;
    private const ushort ModelTypeProjected = 1;
    private const ushort RasterPixelIsArea = 1;

    private const string Metadata =
        """<GDALMetadata><Item name="DESCRIPTION" sample="0" role="description">"""
        + "Individual risk per year</Item></GDALMetadata>";

    /// <summary>A study without risk gets one empty tile at <paramref name="view"/>.</summary>
    public static void Write(
        Stream stream,
        IReadOnlyList<RiskTile> surface,
        Envelope view,
        Feedback feedback,
        RasterMask? mask = null
    )
    {
        surface = surface.Count > 0 ? surface : [EmptyTile(view)];
        var cells = surface[0].Cells;
        var west = surface.Min(tile => tile.Key.X);
        var north = surface.Max(tile => tile.Key.Y);
        var width = (surface.Max(tile => tile.Key.X) - west + 1) * cells;
        var height = (north - surface.Min(tile => tile.Key.Y) + 1) * cells;

        // A tile of the TIFF is a block of span by span risk tiles.
        var size = TilePixels(cells, width, height);
        var across = (width + size - 1) / size;
        var down = (height + size - 1) / size;
        var span = size / cells;
        int BlockOf(RiskTile tile) => ((north - tile.Key.Y) / span * across) + ((tile.Key.X - west) / span);
        PlacedTile Place(RiskTile tile) =>
            new(tile, Left: (tile.Key.X - west) % span * cells, Top: (north - tile.Key.Y) % span * cells);
        var blocks = surface.GroupBy(BlockOf).OrderBy(block => block.Key).ToList();
        var silent = feedback with { Progress = (_, _) => { } };
        var packed = silent.Map("", blocks, block => Pack(block.Select(Place), size, mask));

        var offsets = new uint[across * down];
        var lengths = new uint[across * down];
        stream.Write(TiffDirectory.Header);
        foreach (var (block, bytes) in blocks.Zip(packed))
        {
            offsets[block.Key] = checked((uint)stream.Position);
            lengths[block.Key] = (uint)bytes.Length;
            stream.Write(bytes);
        }

        var cellM = surface[0].CellM;
        var leftM = (west * surface[0].SizeM) - (cellM / 2);
        var topM = ((north + 1) * surface[0].SizeM) + (cellM / 2);
        DeflatedFloats()
            .Longs(TiffTag.ImageWidth, (uint)width)
            .Longs(TiffTag.ImageLength, (uint)height)
            .Longs(TiffTag.TileWidth, (uint)size)
            .Longs(TiffTag.TileLength, (uint)size)
            .Longs(TiffTag.TileOffsets, offsets)
            .Longs(TiffTag.TileByteCounts, lengths)
            .Doubles(TiffTag.ModelPixelScale, cellM, cellM, 0)
            .Doubles(TiffTag.ModelTiepoint, 0, 0, 0, leftM, topM, 0)
            .Shorts(TiffTag.GeoKeyDirectory, GeoKeys())
            .Text(TiffTag.GdalMetadata, Metadata)
            .Text(TiffTag.GdalNoData, "0")
            .Write(stream);
    }

    private static RiskTile EmptyTile(Envelope view)
    {
        var key = new TileKey((int)(view.MinX / EmptyTileM), (int)(view.MinY / EmptyTileM));
        return new RiskTile(key, EmptyTileM, EmptyTileCells);
    }

    /// <summary>Even a tile that is left out takes 8 bytes of index, so sources far apart get larger tiles.</summary>
    private static int TilePixels(int cells, int width, int height)
    {
        var size = Math.Max(MinTilePixels, cells);
        while (size < MaxTilePixels && (double)width * height / size / size > MaxTilesIndexed)
        {
            size *= 2;
        }

        return size;
    }

    private static TiffDirectory DeflatedFloats() =>
        new TiffDirectory()
            .Shorts(TiffTag.SamplesPerPixel, 1)
            .Shorts(TiffTag.BitsPerSample, 8 * sizeof(float))
            .Shorts(TiffTag.SampleFormat, IeeeFloat)
            .Shorts(TiffTag.PlanarConfiguration, Chunky)
            .Shorts(TiffTag.PhotometricInterpretation, BlackIsZero)
            .Shorts(TiffTag.Compression, Deflate)
            .Shorts(TiffTag.Predictor, FloatingPointPredictor);

    private static ushort[] GeoKeys()
    {
        const ushort DirectoryVersion = 1;
        const ushort Revision = 1;
        const ushort MinorRevision = 0;
        const ushort NumberOfKeys = 3;
        const ushort StoredInline = 0;
        const ushort ValueCount = 1;
        static ushort[] Key(ushort id, ushort value) => [id, StoredInline, ValueCount, value];
        return
        [
            DirectoryVersion,
            Revision,
            MinorRevision,
            NumberOfKeys,
            .. Key(ModelTypeKey, ModelTypeProjected),
            .. Key(RasterTypeKey, RasterPixelIsArea),
            .. Key(ProjectedCrsKey, RdNewDefinition.Code),
        ];
    }

    /// <summary>
    /// A tile's eastern and southern nodes are its neighbour's too, or zero, so they are not written.
    /// </summary>
    private static byte[] Pack(IEnumerable<PlacedTile> tiles, int size, RasterMask? mask)
    {
        // The predictor wants each row as planes: the highest bytes of all its values first.
        var planes = ArrayPool<byte>.Shared.Rent(sizeof(float) * size * size);
        Array.Clear(planes);
        foreach (var (tile, left, top) in tiles)
        {
            var hides = mask?.On(tile);
            for (var row = 0; row < tile.Cells; row++)
            {
                var nodes = tile.Row(tile.Cells - row);
                var at = (sizeof(float) * size * (top + row)) + left;
                for (var i = 0; i < tile.Cells; i++, at++)
                {
                    // The last byte is noise that would double the file; rounding it away changes a value by at most
                    // 0.002 %.
                    var hasValue = nodes[i] > 0 && hides?.Invoke(i, tile.Cells - row) != true;
                    var bits = hasValue ? BitConverter.SingleToUInt32Bits(nodes[i]) + 0x80 : 0;
                    planes[at] = (byte)(bits >> 24);
                    planes[at + size] = (byte)(bits >> 16);
                    planes[at + (2 * size)] = (byte)(bits >> 8);
                }
            }
        }

        var packed = Compress(planes, size);
        ArrayPool<byte>.Shared.Return(planes);
        return packed;
    }

    /// <summary>Deflates the differences between the neighbouring bytes of each row.</summary>
    private static byte[] Compress(byte[] planes, int size)
    {
        using var packed = new MemoryStream();
        var fast = new ZLibCompressionOptions { CompressionLevel = 2 };
        using (var deflater = new ZLibStream(packed, fast, leaveOpen: true))
        {
            var differences = new byte[sizeof(float) * size];
            for (var row = 0; row < size; row++)
            {
                var line = planes.AsSpan(sizeof(float) * size * row, sizeof(float) * size);
                differences[0] = line[0];
                Subtract(line[1..], line[..^1], differences.AsSpan(1));

                deflater.Write(differences);
            }
        }

        return packed.ToArray();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Subtract(ReadOnlySpan<byte> from, ReadOnlySpan<byte> taken, Span<byte> target)
    {
        // The last vector overlaps the one before it, to end where the line does.
        for (var next = 0; next < from.Length; next += Vector<byte>.Count)
        {
            var at = Math.Min(next, from.Length - Vector<byte>.Count);
            (new Vector<byte>(from[at..]) - new Vector<byte>(taken[at..])).CopyTo(target[at..]);
        }
    }

    /// <summary>A risk tile, and the pixel of its block at which it starts.</summary>
    private readonly record struct PlacedTile(RiskTile Tile, int Left, int Top);
}
