using System.Text.Json;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Converters;

namespace QraGis.Formats.GeoJson;

/// <summary>The library converts geometries only: it would ignore a collection's <c>crs</c>, and read its numbers as decimal.</summary>
internal static class GeoJsonGeometry
{
    private static readonly JsonSerializerOptions Options = new() { Converters = { new GeoJsonConverterFactory(GeometryFactory.Default) } };

    public static Geometry? Read(JsonElement json) => json.ValueKind == JsonValueKind.Object ? json.Deserialize<Geometry>(Options) : null;

    public static void Write(Utf8JsonWriter writer, Geometry? geometry) => JsonSerializer.Serialize(writer, geometry is { IsEmpty: false } ? geometry : null, Options);
}
