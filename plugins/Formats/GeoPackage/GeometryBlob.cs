using System.Buffers.Binary;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace QraGis.Formats.GeoPackage;

/// <summary>The standard's GeoPackageBinary: a header, an optional envelope, and WKB.</summary>
internal static class GeometryBlob
{
    private const int FlagsAt = 3;
    private const int SrsIdAt = 4;
    private const int HeaderBytes = 8;

    // The envelope contents indicator is in bits 1 to 3 of the flags.
    private const int EnvelopeShift = 1;
    private const int EnvelopeMask = 0b111;
    private const int NoEnvelope = 0;
    private const int EnvelopeXy = 1;
    private const int EnvelopeXyzm = 4;

    private static ReadOnlySpan<byte> Magic => "GP"u8;

    public static Geometry? Decode(ReadOnlySpan<byte> blob, Action<string> warn)
    {
        if (blob.IsEmpty)
        {
            return null;
        }

        if (blob.Length <= FlagsAt || !blob.StartsWith(Magic))
        {
            throw new InvalidDataException("A geometry is not in the GeoPackage encoding.");
        }

        var axes = ((blob[FlagsAt] >> EnvelopeShift) & EnvelopeMask) switch
        {
            NoEnvelope => 0,
            EnvelopeXy => 2,
            EnvelopeXyzm => 4,
            _ => 3,
        };
        var envelopeBytes = axes * 2 * sizeof(double);
        var start = Math.Min(HeaderBytes + envelopeBytes, blob.Length);
        return Wkb.Read(blob[start..], warn);
    }

    public static byte[] Encode(Geometry geometry, GeoPackageGeoWriter encoder)
    {
        if (geometry is Point point)
        {
            return Encode(point);
        }

        // The encoder takes the system from the geometry, which other threads share, so it is set afterwards.
        var blob = encoder.Write(geometry);
        BitConverter.TryWriteBytes(blob.AsSpan(SrsIdAt), RdNewDefinition.Code);
        return blob;
    }

    /// <summary>Addresses come in millions, and the encoder takes as long over one as the database does.</summary>
    private static byte[] Encode(Point point)
    {
        const byte LittleEndian = 1;
        const int WkbPoint = 1;
        const int XAt = HeaderBytes + sizeof(byte) + sizeof(int);
        var blob = new byte[XAt + (2 * sizeof(double))];
        Magic.CopyTo(blob);
        blob[FlagsAt] = LittleEndian;
        BinaryPrimitives.WriteInt32LittleEndian(blob.AsSpan(SrsIdAt), RdNewDefinition.Code);
        blob[HeaderBytes] = LittleEndian;
        BinaryPrimitives.WriteInt32LittleEndian(blob.AsSpan(HeaderBytes + 1), WkbPoint);
        BinaryPrimitives.WriteDoubleLittleEndian(blob.AsSpan(XAt), point.X);
        BinaryPrimitives.WriteDoubleLittleEndian(blob.AsSpan(XAt + sizeof(double)), point.Y);
        return blob;
    }
}
