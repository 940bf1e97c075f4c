using System.Runtime.InteropServices;
using System.Text;

namespace QraGis.Formats.Raster;

/// <summary>The tags of a little-endian TIFF with one image.</summary>
internal sealed class TiffDirectory
{
    private readonly SortedDictionary<ushort, (ushort Type, int Count, byte[] Bytes)> tags = [];

    /// <summary>The first bytes of the file; <see cref="Write"/> fills in where the directory is.</summary>
    public static ReadOnlySpan<byte> Header => [(byte)'I', (byte)'I', 42, 0, 0, 0, 0, 0];

    public TiffDirectory Text(ushort tag, string text) => Add<byte>(tag, 2, Encoding.ASCII.GetBytes(text + '\0'));

    public TiffDirectory Shorts(ushort tag, params ReadOnlySpan<ushort> values) => Add(tag, 3, values);

    public TiffDirectory Longs(ushort tag, params ReadOnlySpan<uint> values) => Add(tag, 4, values);

    public TiffDirectory Doubles(ushort tag, params ReadOnlySpan<double> values) => Add(tag, 12, values);

    public void Write(Stream stream)
    {
        using var writer = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
        writer.Write(new byte[stream.Position % 2]);
        var start = checked((uint)stream.Position);
        var next = start + 6 + (12 * (uint)tags.Count);
        writer.Write((ushort)tags.Count);
        foreach (var (tag, (type, count, bytes)) in tags)
        {
            writer.Write(tag);
            writer.Write(type);
            writer.Write(count);
            writer.Write(bytes.Length > 4 ? BitConverter.GetBytes(next) : [.. bytes, .. new byte[4 - bytes.Length]]);
            next += bytes.Length > 4 ? (uint)bytes.Length : 0;
        }

        writer.Write(0);
        foreach (var (_, _, bytes) in tags.Values.Where(value => value.Bytes.Length > 4))
        {
            writer.Write(bytes);
        }

        stream.Position = 4;
        writer.Write(start);
        stream.Seek(0, SeekOrigin.End);
    }

    private TiffDirectory Add<T>(ushort tag, ushort type, ReadOnlySpan<T> values)
        where T : struct
    {
        // Every value must start at an even byte.
        var bytes = MemoryMarshal.AsBytes(values);
        tags[tag] = (type, values.Length, [.. bytes, .. new byte[bytes.Length % 2]]);
        return this;
    }
}
