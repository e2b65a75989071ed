import { useState } from 'react';
import useSWR, { mutate, type SWRConfiguration, type SWRResponse } from 'swr';
import { messageOf } from '../model/errors.js';

export const SESSION = '/api/session';

class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export type Query = Record<string, string | number | boolean | string[] | null | undefined>;

export function address(path: string, query: Query = {}): string {
  const given = Object.entries(query).flatMap(([key, values]) =>
    [values]
      .flat()
      .flatMap((value) => (value === undefined || value === null || value === '' ? [] : [[key, String(value)]])),
  );
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

export async function call(path: string, method = 'GET', body?: Blob | object): Promise<Response> {
  const type = body instanceof Blob ? 'application/octet-stream' : 'application/json';
  const response = await fetch(path, {
    method,
    headers: { 'x-gridpost-console': 'yes', ...(body && { 'content-type': type }) },
    body: body instanceof Blob ? body : JSON.stringify(body),
  }).catch(() => {
    throw new ApiError(0, 'The gateway cannot be reached. Check that it is running.');
  });
  if (response.ok) return response;
  if (response.status === 401 && path !== SESSION) void mutate(SESSION);
  const answer = await response.json().catch(() => ({}));
  throw new ApiError(response.status, answer.error ?? answer.findings?.[0]?.message ?? response.statusText);
}

export async function send<T>(path: string, body: Blob | object = {}): Promise<T> {
  return (await call(path, 'POST', body)).json();
}

export function useApi<T>(path: string | null, options?: SWRConfiguration): SWRResponse<T, ApiError> {
  return useSWR(path, async (key: string) => (await call(key)).json(), options);
}

/** Has everything on the page fetched again, after a change. */
export async function refreshAll(): Promise<void> {
  await mutate((key) => typeof key === 'string');
}

export interface Doing {
  busy: boolean;
  problem: string | undefined;
  attempt(work: () => Promise<unknown>): Promise<void>;
}

/** Something that the user starts, with whether it is under way and why it failed. */
export function useDoing(): Doing {
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<string>();
  const attempt = async (work: () => Promise<unknown>): Promise<void> => {
    setBusy(true);
    setProblem(undefined);
    await work().catch((error: unknown) => setProblem(messageOf(error)));
    setBusy(false);
  };
  return { busy, problem, attempt };
}

export function save(name: string, content: Blob): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(content), download: name });
  link.click();
  URL.revokeObjectURL(link.href);
}
