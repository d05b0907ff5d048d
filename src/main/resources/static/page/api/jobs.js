import { currentKey } from '../ui/key.js';
import { getJson, post, Problem, send } from './http.js';

/** @import { Job, Request } from './types.js' */

/** @typedef {{signal?: AbortSignal, onJob?: (job: Job) => void}} Following */

/** @param {Job} job */
export const isActive = (job) => job.status === 'queued' || job.status === 'running';

/** @param {string} kind */
export const routeOf = (kind) => `v1/${kind}s`;

/**
 * @param {string} kind
 * @param {Request} request
 * @param {Record<string, string>} [headers]
 * @returns {Promise<Job>}
 */
export async function submit(kind, request, headers = {}) {
  // With this, a submission that is sent again after an outage makes no second job.
  const key = crypto.getRandomValues(new Uint32Array(4)).join('-');
  return (await post(routeOf(kind), request, { headers: { ...headers, 'Idempotency-Key': key } })).json();
}

/**
 * Gives the job once it has ended, and tells of each state until then.
 * @param {Job} job
 * @param {Following} following
 */
export async function follow(job, { signal, onJob }) {
  for (signal?.throwIfAborted(), onJob?.(job); isActive(job); onJob?.(job)) {
    job = await getJson(`v1/jobs/${job.id}`, { signal, headers: { Prefer: 'wait=1' } });
  }
  return job;
}

/**
 * A file of a job that has ended, or the Problem of why there is none.
 * @param {Job} job
 * @param {string} name
 */
export function fileOf(job, name) {
  const file = job.files?.[name];
  if (!file) throw new Problem(job.error ?? { detail: `The job was ${job.status}, and has no ${name}.` });
  return file;
}

/**
 * Runs a job for its files. It is in nobody's list, and is deleted once they are read or no longer wanted.
 * @param {string} kind
 * @param {Request} request
 * @param {Following & {files: string[], maxBytes?: number}} options The job must make the first of the files.
 */
export async function runForFiles(kind, request, { files, maxBytes = Infinity, signal, onJob }) {
  // The submission is not aborted, because only its response tells which job to delete.
  const submitted = await submit(kind, request, { Prefer: 'unlisted' });
  const finished = new AbortController();
  // A job that cannot be deleted now expires by itself.
  const discard = () => send(`v1/jobs/${submitted.id}`, { method: 'DELETE', keepalive: true }).catch(() => {});
  const ended = AbortSignal.any(signal ? [signal, finished.signal] : [finished.signal]);
  if (ended.aborted) discard();
  // A listener runs even while the page closes, when no promise settles any more.
  ended.addEventListener('abort', discard);
  try {
    const job = await follow(submitted, { signal, onJob });
    if (fileOf(job, files[0]).bytes > maxBytes) {
      throw new Problem({ detail: `${files[0]} is too large to show here. Ask for less, or keep it as a job.` });
    }
    /** @param {string} name */
    const read = async (name) => (await send(fileOf(job, name).href, { signal, cache: 'no-store' })).blob();
    const made = files.filter((name) => job.files?.[name]);
    /** @type {Record<string, Blob>} */
    const blobs = Object.fromEntries(await Promise.all(made.map(async (name) => [name, await read(name)])));
    signal?.throwIfAborted();
    return { job, blobs };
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
