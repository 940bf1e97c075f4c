/** Lets the shape that a tool has drawn be moved, by pointer or by keyboard. */
import { getCenter } from 'ol/extent.js';
import Translate from 'ol/interaction/Translate.js';
import { sketches } from './marks';
import type { Tool } from './tools';
import { map } from './view';

/** Adds dragging to a drawing tool, and the key M, which brings the shape to the middle of the map. */
export function movable(drawing: Omit<Tool, 'name'>, moving: () => void, moved: () => void): Omit<Tool, 'name'> {
  const translate = new Translate({
    condition: () => !drawing.isDrawing?.(),
    filter: (feature) => sketches.hasFeature(feature),
  });
  translate.on('translating', moving);
  translate.on('translateend', moved);

  function toMiddle(): boolean {
    const shape = sketches.getFeatures()[0]?.getGeometry();
    if (!shape) return false;
    const [east = 0, north = 0] = map.getView().getCenter() ?? [];
    const [x = 0, y = 0] = getCenter(shape.getExtent());
    shape.translate(east - x, north - y);
    moved();
    return true;
  }

  return {
    ...drawing,
    // The last one sees the pointer first.
    interactions: [...(drawing.interactions ?? []), translate],
    key: (key) => (key === 'm' ? toMiddle() : (drawing.key?.(key) ?? false)),
  };
}
