import { t } from '../text/translate';
import type { Problem } from './types';

/** A refusal by the server, with its messages. */
export class ApiError extends Error {
  constructor(readonly errors: Problem[]) {
    super(errors.map((error) => (error.where ? `${error.where}: ${error.message}` : error.message)).join('\n'));
  }
}

type Query = Record<string, string | number | null | undefined>;

/** Addresses are relative, so that they carry the token in the page's own path. */
export function address(path: string, query: Query = {}): string {
  const pairs = Object.entries(query).flatMap(([key, value]) => (value == null ? [] : [[key, String(value)]]));
  return `api/${path}${pairs.length ? `?${new URLSearchParams(pairs)}` : ''}`;
}

export async function request(url: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(url, init).catch((failure: unknown) => {
    throw init.signal?.aborted ? failure : new Error(t('QraGis does not answer. Is it still running?'));
  });
  if (response.ok) return response;
  throw response.headers.get('content-type')?.includes('json')
    ? new ApiError((await response.json()).errors)
    : new Error((await response.text()) || response.statusText);
}

export function withJson(body: unknown, method = 'POST'): RequestInit {
  return { method, headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
}

export async function get<T>(path: string, query?: Query): Promise<T> {
  return (await request(address(path, query))).json();
}

export async function post<T = void>(path: string, body: unknown = {}, signal?: AbortSignal): Promise<T> {
  const text = await (await request(address(path), { ...withJson(body), signal: signal ?? null })).text();
  return text ? JSON.parse(text) : (undefined as T);
}

export async function remove(path: string, query?: Query): Promise<void> {
  await request(address(path, query), { method: 'DELETE' });
}

/** Returns a wrapper for requests of which only the newest counts: an overtaken one never settles. */
export function newestOnly(): <T>(answer: Promise<T>) => Promise<T> {
  let asked = 0;
  return (answer) => {
    const mine = ++asked;
    return new Promise((resolve, reject) => {
      answer.then(
        (value) => mine === asked && resolve(value),
        (failure: unknown) => mine === asked && reject(failure),
      );
    });
  };
}
