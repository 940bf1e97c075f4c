/** The shapes of what the server sends. */

export type Cell = string | number | boolean | null;

/** A study's keys or an algorithm's options, as typed. */
export type Typed = string | null | Typed[] | TypedMap;
export interface TypedMap {
  [key: string]: Typed | undefined;
}

export type Shape = 'points' | 'lines' | 'polygons';

export interface Parameter {
  name: string;
  kind: 'number' | 'text' | 'choice' | 'flag' | 'file' | 'layer' | 'group' | 'list';
  help: string;
  required: boolean;
  unit?: string;
  default?: Cell;
  min?: number;
  max?: number;
  choices?: string[];
  reveals?: Record<string, string[]>;
  output?: boolean;
  schema?: Schema;
  members?: Parameter[];
  item?: Parameter;
}

export interface Schema {
  name: string;
  shapes: Shape[];
  columns: Parameter[];
}

export interface Algorithm {
  id: string;
  title: string;
  help: string;
  parameters: Parameter[];
  outputs: { name: string; help: string; unit: string | null }[];
}

export interface Plugin {
  id: string;
  version: string | null;
  description: string | null;
  error: string | null;
  reads: string[];
  writes: string[];
  study_keys: string[];
  algorithms: string[];
}

export interface Installation {
  version: string;
  has_study: boolean;
  can_switch: boolean;
  base_map: string;
  max_upload_bytes: number;
  examples: string[];
  declaration: Parameter[];
  algorithms: Algorithm[];
  plugins: Plugin[];
  formats: string[];
  extensions: string[];
}

export interface StyleClass {
  value: string;
  label: string;
  colour: string;
  fill: number;
  width: number;
  dashed: boolean;
}

export interface LayerInfo {
  id: string;
  group: 'input' | 'result' | 'tool' | 'reference';
  name: string;
  version: number;
  description: string | null;
  count: number;
  extent: number[] | null;
  shapes: Shape[];
  fields: { name: string; type: 'text' | 'real' | 'whole' | 'flag'; help: string | null }[];
  style: { field: string | null; classes: StyleClass[] } | null;
  path: string[] | null;
  owner: string | null;
  file: string | null;
  schema: Schema | null;
  error: string | null;
}

export interface Problem {
  severity: 'error' | 'warning' | 'unverified' | 'note';
  message: string;
  where: string | null;
  field: string | null;
  layer: string | null;
  feature: number | null;
  at: number[] | null;
}

export interface Study {
  revision: string;
  file: string;
  name: string;
  values: TypedMap | null;
  layers: LayerInfo[];
  problems: Problem[] | null;
  can_undo: boolean;
  can_redo: boolean;
  changes_elsewhere: number;
  results: number | null;
  stale: boolean;
}

export interface RunStatus {
  number: number;
  phase: 'idle' | 'running' | 'done' | 'cancelled' | 'failed';
  stage: string | null;
  done: number;
  errors: Problem[] | null;
}

export interface SourceSummary {
  source: string;
  kind: string;
  reach_from: string;
  contours: { level: number; reach_m: number }[];
  influence_reach_m: number;
  exceedance_factor: number;
}

export interface Results {
  files: string[];
  sources: SourceSummary[];
  verdicts: Record<string, number> | null;
  findings: { feature: number; id: string; vulnerability: string; verdict: string; risk_per_yr: number }[];
  situations: { name: string | null; layers: LayerInfo[] }[];
}

/** One source's group risk in one situation: as it is, or with a variant or a drawn plot. */
export interface GroupRisk {
  name: string | null;
  steps: [number, number][];
  factor: number;
  expected_deaths_per_yr: number;
  limit_area_m2: number;
  justification: { kind: string; reason: string } | null;
  /** For a pipeline, the factors of the kilometres that reach what is added. */
  at_plan: { before: number; after: number } | null;
  stretch: string | null;
}

export interface Comparison {
  source: string;
  guide: number;
  per_km: boolean;
  extent: number[] | null;
  situations: GroupRisk[];
}
