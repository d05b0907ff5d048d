import { currentKey } from '../ui/key.js';
import { getJson, post, Problem, send } from './http.js';

/** @import { Job, Request } from './types.js' */

/** The ids of jobs that only fill the screen. @type {Set<string>} */
export const temporaryJobs = new Set();

/** @param {Job} job */
export const isActive = (job) => job.status === 'queued' || job.status === 'running';

/** @param {string} kind */
export const routeOf = (kind) => `v1/${kind}s`;

/**
 * @param {string} kind
 * @param {Request} request
 * @returns {Promise<Job>}
 */
export async function submit(kind, request) {
  // With this, a submission that is sent again after an outage makes no second job.
  const headers = { 'Idempotency-Key': crypto.getRandomValues(new Uint32Array(4)).join('-') };
  return (await post(routeOf(kind), request, { headers })).json();
}

/**
 * Runs a job for one of its files, and deletes it once it is read or no longer wanted.
 * @param {string} kind
 * @param {Request} request
 * @param {{file: string, maxBytes?: number, signal: AbortSignal, onJob?: (job: Job) => void}} options
 */
export async function runForFile(kind, request, { file, maxBytes = Infinity, signal, onJob }) {
  // The submission is not aborted, because only its response tells which job to delete.
  let job = await submit(kind, request);
  const url = `v1/jobs/${job.id}`;
  temporaryJobs.add(job.id);
  const finished = new AbortController();
  // A job that cannot be deleted now expires by itself.
  const discard = () => send(url, { method: 'DELETE', keepalive: true }).catch(() => {});
  const ended = AbortSignal.any([signal, finished.signal]);
  if (ended.aborted) discard();
  // A listener runs even while the page closes, when no promise settles any more.
  ended.addEventListener('abort', discard);
  try {
    for (signal.throwIfAborted(), onJob?.(job); isActive(job); onJob?.(job)) {
      job = await getJson(url, { signal, headers: { Prefer: 'wait=1' } });
    }
    const found = job.files?.[file];
    if (!found) throw new Problem(job.error ?? { detail: `The job was ${job.status}, and has no ${file}.` });
    if (found.bytes > maxBytes) {
      throw new Problem({ detail: `${file} is too large to show here. Ask for less, or keep it as a job.` });
    }
    return { job, blob: await (await send(found.href, { signal, cache: 'no-store' })).blob() };
  } finally {
    finished.abort();
  }
}

/**
 * A URL of a job's file that the browser can follow by itself, where it sends no key.
 * @param {Job} job
 * @param {string} href
 */
export async function signedUrl(job, href) {
  if (!currentKey()) return href;
  const link = await (await send(`v1/jobs/${job.id}/links`, { method: 'POST' })).json();
  return href + new URL(link.href, location.href).search;
}
