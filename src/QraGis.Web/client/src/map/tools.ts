/** The one tool that the map's clicks and keys go to. */
import type { Coordinate } from 'ol/coordinate.js';
import type Geometry from 'ol/geom/Geometry.js';
import Point from 'ol/geom/Point.js';
import Draw from 'ol/interaction/Draw.js';
import type Interaction from 'ol/interaction/Interaction.js';
import Snap from 'ol/interaction/Snap.js';
import VectorSource from 'ol/source/Vector.js';
import { newestOnly, post } from '../core/api';
import { type Child, fill, h } from '../core/dom';
import { Signal } from '../core/signal';
import { selection, sidePanel, study } from '../core/store';
import { show, sketches, sketchStyle } from './marks';
import { visibleLayers } from './stack';
import { fromWkt, map, mapElement } from './view';

export interface Tool {
  name: string;
  /** Says how to use it, over the map. */
  hint?: string;
  interactions?: Interaction[];
  click?: (at: Coordinate) => void;
  /** The keyboard's click, at the middle of the map; by default the same as a click. */
  enter?: (at: Coordinate) => void;
  /** Returns whether it used the key. */
  key?: (key: string) => boolean;
  /** Whether a shape is half drawn. */
  isDrawing?: () => boolean;
}

export const tool = new Signal<Tool>({ name: '' });
export const snapping = new Signal(true);

/** The panel in which a tool gives its answers. */
export const details = h('div', 'panel');

const targets = new VectorSource();
const snap = new Snap({ source: targets, pixelTolerance: 9 });
const newest = newestOnly();
let startStandardTool = (): void => {};

/** Returns to the tool that the map started with. */
export function leaveTool(): void {
  startStandardTool();
}

export function showDetails(...content: Child[]): void {
  fill(details, content);
  sidePanel.value = 'details';
}

/** Starts a tool afresh, without what the last one drew. */
export function startTool(next: Tool): void {
  sketches.clear();
  selection.value = null;
  tool.value = next;
}

async function loadSnapTargets(): Promise<void> {
  snap.setActive(snapping.value);
  if (!tool.value.interactions) return;
  const [west = 0, south = 0, east = 0, north = 0] = map.getView().calculateExtent();
  const layers = visibleLayers().flatMap((layer) => (layer.group === 'result' ? [] : [layer.id]));
  show(targets, (await newest(post('layers/snap', { layers, west, south, east, north }))).map(fromWkt));
}

/** The parts of a tool that draws one shape after another, by pointer or by keyboard. */
export function drawing(
  type: 'Point' | 'LineString' | 'Polygon',
  done: (shape: Geometry) => void,
  changed?: (shape: Geometry) => void,
): Omit<Tool, 'name'> {
  const draw = new Draw({ type, style: sketchStyle });
  let corners = (): number => 0;
  draw.on('drawstart', ({ feature }) => {
    const shape = feature.getGeometry() as Point;
    // A sketch holds one corner more for the pointer, and a ring one more to close it.
    corners = () => shape.getFlatCoordinates().length / 2 - (type === 'Polygon' ? 2 : 1);
    shape.on('change', () => changed?.(shape));
  });
  draw.on('drawend', ({ feature }) => done(feature.getGeometry() as Geometry));
  draw.on(['drawend', 'drawabort'], () => {
    corners = () => 0;
  });
  const keys: Record<string, () => void> = {
    f: () => corners() >= (type === 'Polygon' ? 3 : 2) && draw.finishDrawing(),
    Backspace: () => draw.removeLastPoint(),
    Escape: () => draw.abortDrawing(),
  };
  return {
    interactions: [draw],
    isDrawing: () => corners() > 0,
    enter: (at) => {
      const place = (snapping.value && snap.snapTo(map.getPixelFromCoordinate(at), at, map)?.vertex) || at;
      if (type === 'Point') done(new Point(place));
      else draw.appendCoordinates([place]);
    },
    key: (key) => {
      const action = corners() > 0 ? keys[key] : undefined;
      action?.();
      return action !== undefined;
    },
  };
}

export function followTools(standard: () => void): void {
  startStandardTool = standard;
  tool.on((now, before) => {
    for (const interaction of [...(before.interactions ?? []), snap]) map.removeInteraction(interaction);
    // Snapping must come last, to see the pointer first.
    for (const interaction of now.interactions ? [...now.interactions, snap] : []) map.addInteraction(interaction);
    mapElement.classList.toggle('drawing', now.enter !== undefined);
    void loadSnapTargets();
  });
  map.on('moveend', loadSnapTargets);
  study.on(loadSnapTargets);
  snapping.on(loadSnapTargets);
  map.on('click', (event) => tool.value.click?.(event.coordinate));
  mapElement.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey) return;
    if (event.key === 'Enter') (tool.value.enter ?? tool.value.click)?.(map.getView().getCenter() ?? []);
    else if (event.shiftKey && event.key.startsWith('Arrow')) {
      const step = 8 * (map.getView().getResolution() ?? 1);
      map
        .getView()
        .adjustCenter({ ArrowLeft: [-step, 0], ArrowRight: [step, 0], ArrowUp: [0, step] }[event.key] ?? [0, -step]);
    } else if (
      !tool.value.key?.(event.key.length === 1 ? event.key.toLowerCase() : event.key) &&
      event.key === 'Escape'
    )
      standard();
  });
  standard();
}
