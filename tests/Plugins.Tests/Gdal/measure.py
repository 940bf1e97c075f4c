"""Prints GDAL's feature count, area and length of each layer in the files named, as JSON."""

import json
import sys

from osgeo import gdal, ogr

gdal.UseExceptions()
gdal.SetConfigOption("SHAPE_RESTORE_SHX", "YES")


def size(geometry: ogr.Geometry) -> tuple[float, float]:
    """The area, and the length of lines and outlines. GDAL measures arcs exactly, but would miss the last edge of an unclosed ring."""
    geometry.CloseRings()
    kind = ogr.GT_Flatten(geometry.GetGeometryType())
    if ogr.GT_IsCurve(kind):
        return 0.0, geometry.Length()
    parts = [size(part) for part in geometry]
    return geometry.GetArea() if ogr.GT_IsSurface(kind) else sum(part[0] for part in parts), sum(part[1] for part in parts)


def layers(path: str) -> list[dict[str, object]]:
    source = gdal.OpenEx(path, gdal.OF_VECTOR)
    found: list[dict[str, object]] = []
    for index in range(source.GetLayerCount()):
        layer = source.GetLayer(index)
        sizes = [size(feature.GetGeometryRef()) if feature.GetGeometryRef() else (0.0, 0.0) for feature in layer]
        found.append({"name": layer.GetName(), "count": len(sizes), "area": sum(one[0] for one in sizes), "length": sum(one[1] for one in sizes)})
    return found


print(json.dumps([layers(path) for path in sys.argv[1:]]))
