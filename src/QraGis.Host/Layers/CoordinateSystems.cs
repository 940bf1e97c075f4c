using System.Text.RegularExpressions;
using ProjNet.CoordinateSystems;
using ProjNet.CoordinateSystems.Transformations;

namespace QraGis.Host.Layers;

/// <summary>
/// Recognises a coordinate system by its code or name, and transforms with our own definitions only:
/// given a file's RD New WKT, which has no datum shift, ProjNET is silently 170 m off.
/// </summary>
public static partial class CoordinateSystems
{
    public const int RdNew = 28992;
    public const int Wgs84 = 4326;

    public const string Supported = "RD New (EPSG:28992), WGS 84 (EPSG:4326) or ETRS89 (EPSG:4258)";

    private const string RdNewWkt = """
        PROJCS["Amersfoort / RD New",GEOGCS["Amersfoort",DATUM["Amersfoort",SPHEROID["Bessel 1841",6377397.155,299.1528128],
        TOWGS84[565.4171,50.3319,465.5524,-0.398957388,0.343987817,-1.877401640,4.0725]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],
        PROJECTION["Oblique_Stereographic"],PARAMETER["latitude_of_origin",52.1561605555556],PARAMETER["central_meridian",5.38763888888889],
        PARAMETER["scale_factor",0.9999079],PARAMETER["false_easting",155000],PARAMETER["false_northing",463000],UNIT["metre",1]]
        """;

    private static readonly Lazy<MathTransform> FromDegrees = new(() => new CoordinateTransformationFactory()
        .CreateFromCoordinateSystems(GeographicCoordinateSystem.WGS84, new CoordinateSystemFactory().CreateFromWkt(RdNewWkt.ReplaceLineEndings(""))).MathTransform);

    /// <summary>The EPSG code of a supported system, from a code, URN or WKT; null for any other.</summary>
    public static int? Identify(string crs)
    {
        if (Code().Match(crs.Trim()) is { Success: true } code)
        {
            return code.Groups[1].Value switch
            {
                "28992" or "7415" => RdNew,
                "4326" or "4258" or "CRS84" => Wgs84,
                _ => null,
            };
        }

        var name = Name().Match(crs) is { Success: true } named ? named.Groups[1].Value : crs;
        return string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant() switch
        {
            "RDNEW" or "AMERSFOORTRDNEW" => RdNew,
            "WGS84" or "GCSWGS1984" or "ETRS89" or "GCSETRS1989" => Wgs84,
            _ => null,
        };
    }

    /// <summary>Transforms a point of a system that <see cref="Identify"/> returned.</summary>
    public static (double X, double Y) ToRdNew(int code, double x, double y) => code == RdNew ? (x, y) : FromDegrees.Value.Transform(x, y);

    /// <summary>Whether a point in RD New lies in the Netherlands' box, its coastal sea included.</summary>
    public static bool InNetherlands(double x, double y) => x is >= -7_000 and <= 300_000 && y is >= 289_000 and <= 629_000;

    [GeneratedRegex(@"^(?:.*(?:EPSG|OGC)\b[^\[""]*?[:/#]\s*)?(\d{4,6}|CRS84)$", RegexOptions.IgnoreCase)]
    private static partial Regex Code();

    [GeneratedRegex(@"^\s*\w+\[\s*""([^""]*)""")]
    private static partial Regex Name();
}
