// Every call to the service passes through here, so that a missing key or an outage only delays it.
// Paths are relative to the page, so that they keep the prefix of a proxy.
import { askForKey, currentKey } from '../ui/key.js';
import { showUnavailable } from '../ui/notices.js';
import { pause } from '../ui/async.js';

/** @import { FieldMessage } from './types.js' */

const MAX_RETRIES = 2;
const PROBE_MS = 1500;
const LONGEST_RETRY_SECONDS = 2;

/** An error response or a failed job, as the service words it. */
export class Problem extends Error {
  /** @param {{detail: string, errors?: FieldMessage[]}} problem */
  constructor({ detail, errors }) {
    super(detail);
    this.errors = errors?.length ? errors : [{ pointer: '', detail }];
  }

  /** @param {unknown} error */
  static from(error) {
    if (error instanceof Problem) return error;
    return new Problem({ detail: error instanceof Error ? error.message : String(error) });
  }
}

/** @typedef {Omit<RequestInit, 'headers'> & {headers?: Record<string, string>}} Options */

/**
 * Gives a successful response, or throws a Problem.
 * @param {string} path
 * @param {Options} [options]
 */
export async function send(path, options = {}) {
  for (let retries = 0; ;) {
    const key = currentKey();
    const headers = { ...options.headers, ...(key && { Authorization: `Bearer ${key}` }) };
    const response = await fetch(path, { ...options, headers }).catch(() => undefined);
    options.signal?.throwIfAborted();
    if (response?.ok) return response;

    if (!response || isFromGateway(response)) {
      if (retries++ === MAX_RETRIES) throw new Problem({ detail: 'The connection broke before Umbra answered.' });
      await untilAvailable();
    } else if (response.status === 401) {
      await askForKey(key);
    } else if (response.status === 429 && retryAfter(response) <= LONGEST_RETRY_SECONDS && retries++ < MAX_RETRIES) {
      await pause(1000 * retryAfter(response));
    } else {
      throw new Problem(isProblem(response) ? await response.json() : { detail: `HTTP ${response.status} at ${path}` });
    }
  }
}

/**
 * @param {string} path
 * @param {Options} [options]
 */
export async function getJson(path, options) {
  return (await send(path, options)).json();
}

/**
 * @param {string} path
 * @param {unknown} body
 * @param {Options} [options]
 */
export function post(path, body, options = {}) {
  const headers = { 'Content-Type': 'application/json', ...options.headers };
  return send(path, { ...options, method: 'POST', headers, body: JSON.stringify(body) });
}

/** @param {Response} response */
const isProblem = (response) => response.headers.get('Content-Type')?.startsWith('application/problem+json');

/** @param {Response} response */
const isFromGateway = (response) => [502, 503, 504].includes(response.status) && !isProblem(response);

/** @param {Response} response */
const retryAfter = (response) => Number(response.headers.get('Retry-After') ?? 1);

/** @type {Promise<void> | undefined} */
let outage;

function untilAvailable() {
  outage ??= (async () => {
    while (!(await isAvailable())) {
      showUnavailable(true);
      await pause(PROBE_MS);
    }
    showUnavailable(false);
    outage = undefined;
  })();
  return outage;
}

function isAvailable() {
  return fetch('v1/spacetime', { cache: 'no-store' }).then(
    (response) => !isFromGateway(response),
    () => false,
  );
}
