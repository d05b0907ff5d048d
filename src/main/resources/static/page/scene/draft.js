import { getJson, Problem } from '../api/http.js';
import { oneAtATime } from '../ui/async.js';
import { hashOf, parseHash } from './url.js';
import { numberAt, valueAt, withValues } from './pointers.js';
import { spacetimeQuery, unitOf } from './units.js';

/** @import { Job, FieldMessage, Request, Spacetime } from '../api/types.js' */
/** @import { Dimension } from './units.js' */

/** Browsers refuse to change the address as often as a drag changes the request. */
const ADDRESS_DELAY_MS = 200;

/**
 * The request that a view edits, with what the service has said of it. It fires `change` when the request changes,
 * and `update` when anything does.
 */
export class Draft extends EventTarget {
  /** The last request that a job echoed, which has the defaults filled in. @type {Request | undefined} */
  resolved;
  /** @type {Spacetime | undefined} */
  spacetime;
  /** @type {FieldMessage[]} */
  errors = [];
  /** @type {FieldMessage[]} */
  warnings = [];
  /** Why the last move stopped short. @type {FieldMessage | undefined} */
  clamped;

  #lastGood;
  #pinned;
  #spacetimeQuery = '';
  #addressTimer = 0;

  /**
   * @param {string} kind
   * @param {Request} request
   * @param {string[]} [pinned] Fields whose defaults depend on the rest, but must hold still while the user drags it.
   */
  constructor(kind, request, pinned = []) {
    super();
    this.kind = kind;
    this.request = request;
    this.#lastGood = request;
    this.#pinned = pinned;
  }

  get address() {
    return hashOf(this.kind, this.request);
  }

  /** @param {string} pointer */
  value(pointer) {
    return valueAt(this.request, pointer) ?? valueAt(this.resolved, pointer);
  }

  /**
   * A number in geometric units.
   * @param {string} pointer
   * @param {Dimension} [dimension]
   */
  number(pointer, dimension) {
    const number = numberAt(this.request, pointer) ?? numberAt(this.resolved, pointer);
    return number === undefined ? undefined : number / unitOf(this.request, dimension);
  }

  /**
   * @param {Record<string, unknown>} values By pointer. One that is undefined goes back to its default.
   * @param {FieldMessage} [clamped]
   */
  set(values, clamped) {
    const isReset = Object.values(values).every((value) => value === undefined);
    const pins = Object.fromEntries((isReset ? [] : this.#pinned).map((pointer) => [pointer, this.value(pointer)]));
    this.resolved &&= withValues(this.resolved, values);
    this.#change(withValues(this.request, { ...pins, ...values }), clamped);
  }

  /** @param {Request} request */
  replace(request) {
    this.resolved = undefined;
    this.warnings = [];
    this.#change(request);
  }

  /** Goes back to the last request that the service took. */
  undo() {
    this.replace(this.#lastGood);
  }

  /** @param {Job} [job] */
  accept(job) {
    this.errors = [];
    if (job) {
      this.#lastGood = this.request;
      this.resolved = job.request;
      this.warnings = job.warnings ?? [];
    }
    this.#fire('update');
  }

  /** @param {unknown} error */
  reject(error) {
    this.errors = Problem.from(error).errors;
    this.#fire('update');
  }

  /**
   * Calls the listener now, and after each update.
   * @param {() => void} listener
   */
  watch(listener) {
    this.addEventListener('update', listener);
    listener();
  }

  /**
   * @param {Request} request
   * @param {FieldMessage} [clamped]
   */
  #change(request, clamped) {
    this.request = request;
    this.clamped = clamped;
    this.#fire('change');
    this.#fire('update');
    this.#loadSpacetime();

    const { hash } = location;
    if (parseHash(hash).name !== this.kind) return;
    clearTimeout(this.#addressTimer);
    this.#addressTimer = setTimeout(
      () => location.hash === hash && history.replaceState(null, '', this.address),
      ADDRESS_DELAY_MS,
    );
  }

  #loadSpacetime = oneAtATime(async () => {
    const query = spacetimeQuery(this.request);
    if (query === this.#spacetimeQuery) return;
    // The job is rejected for the same cause, and shows it.
    this.spacetime = await getJson(`v1/spacetime?${query}`).catch(() => undefined);
    this.#spacetimeQuery = this.spacetime ? query : '';
    this.#fire('update');
  });

  /** @param {'change' | 'update'} type */
  #fire(type) {
    this.dispatchEvent(new Event(type));
  }
}
