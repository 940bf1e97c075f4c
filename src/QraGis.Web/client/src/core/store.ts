import { t } from '../text/translate';
import { address, get, post, request, withJson } from './api';
import { Signal } from './signal';
import { toast } from './toast';
import type { Installation, LayerInfo, Results, RunStatus, Study, TypedMap } from './types';

/** Filled once, before anything is drawn. */
export const installation = {} as Installation;

export const study = new Signal<Study | null>(null);
export const run = new Signal<RunStatus | null>(null);
export const results = new Signal<Results | null>(null);
export const connection = new Signal<'saved' | 'saving' | 'lost'>('saved');

/** Counts the changes after which a feature's index may mean another feature. */
export const upheavals = new Signal(0);

export const activeLayer = new Signal<string | null>(null);
export const selection = new Signal<{ layer: string; features: number[] } | null>(null);
export const sidePanel = new Signal<'results' | 'details' | 'toolbox' | null>('results');
export const dock = new Signal<'table' | 'problems' | null>(null);

let stamp = '';
let timer = 0;
let saving = false;
let foreignChanges = 0;
let reading: Promise<void> = Promise.resolve();
let writing: Promise<unknown> = Promise.resolve();

export function findLayer(id: string | null | undefined): LayerInfo | undefined {
  return study.value?.layers.find((layer) => layer.id === id);
}

async function read(): Promise<void> {
  clearTimeout(timer);
  try {
    const state = await get<{ stamp: string; run: RunStatus; study: Study | null }>('state', { known: stamp });
    const [before, next] = [study.value, state.study];
    const summary = next?.results && next.results !== before?.results ? await get<Results>('results') : results.value;
    stamp = state.stamp;
    study.value = next ?? before;
    results.value = summary;
    // The server cannot tell this page from another tab, so a change that was not made here counts too.
    if (before && next && (next.changes_elsewhere !== before.changes_elsewhere || (next.revision !== before.revision && !saving))) {
      foreignChanges++;
      upheavals.value++;
      toast(t('The study was changed by another program, and has been read again.'), 'warning');
    }
    if (JSON.stringify(state.run) !== JSON.stringify(run.value)) run.value = state.run;
    if (connection.value === 'lost') connection.value = 'saved';
  } catch (failure) {
    console.warn(failure);
    connection.value = 'lost';
  }
  const busy = connection.value !== 'lost' && (run.value?.phase === 'running' || !study.value?.problems);
  timer = setTimeout(refresh, busy ? 200 : 1500);
}

/** Asks the server for its state. Answers are taken in order, so an old one never replaces a newer. */
export function refresh(): Promise<void> {
  reading = reading.then(read);
  return reading;
}

export function startPolling(): void {
  void refresh();
}

/** Saves one change, after those before it. The server refuses it if the files are no longer those that the user saw. */
export function change(path: string, body: object = {}, method = 'POST'): Promise<void> {
  const [seen, foreign] = [study.value?.revision, foreignChanges];
  const saved = writing.then(async () => {
    [saving, connection.value] = [true, 'saving'];
    try {
      await request(address(path), withJson({ revision: foreignChanges === foreign ? study.value?.revision : seen, ...body }, method));
    } catch (failure) {
      saving = false;
      throw failure;
    } finally {
      connection.value = 'saved';
      await refresh();
      saving = false;
    }
  });
  writing = saved.catch(() => undefined);
  return saved;
}

/** Saves the study's keys as they are after an edit of a copy. */
export async function changeKeys(edit: (values: TypedMap) => void): Promise<void> {
  await writing;
  const values = structuredClone(study.value?.values ?? {});
  edit(values);
  await change('study', { values, revision: study.value?.revision }, 'PUT');
}

export async function travel(direction: 'undo' | 'redo'): Promise<void> {
  await writing;
  if (!study.value?.[`can_${direction}`]) return;
  await change(direction);
  upheavals.value++;
}

export async function startRun(): Promise<void> {
  await writing;
  await post('run');
  await refresh();
}
