import { getJson, Problem } from '../api/http.js';
import { oneAtATime } from '../ui/pacing.js';
import { addressOf, readAddress } from './address.js';
import { numberAt, valueAt, withValues } from './pointers.js';
import { spacetimeQuery, unitOf } from './units.js';

/** @import { Job, Remark, Request, Spacetime } from '../api/types.js' */
/** @import { Dimension } from './units.js' */

/** Browsers refuse to change the address as often as a hand moves. */
const ADDRESS_DELAY_MS = 200;

/**
 * The request that a view edits, with what the service has said of it. It fires `change` when the request changes,
 * and `update` when anything does.
 */
export class Draft extends EventTarget {
  /** The last request that a job echoed, which has the defaults filled in. @type {Request | undefined} */
  echo;
  /** @type {Spacetime | undefined} */
  spacetime;
  /** @type {Remark[]} */
  faults = [];
  /** @type {Remark[]} */
  warnings = [];
  /** Why the last move stopped short. @type {Remark | undefined} */
  stop;

  #lastGood;
  #pinned;
  #described = '';
  #addressTimer = 0;

  /**
   * @param {string} kind
   * @param {Request} request
   * @param {string[]} [pinned] Fields whose defaults depend on the rest, but must hold still while a hand moves it.
   */
  constructor(kind, request, pinned = []) {
    super();
    this.kind = kind;
    this.request = request;
    this.#lastGood = request;
    this.#pinned = pinned;
  }

  get address() {
    return addressOf(this.kind, this.request);
  }

  /** @param {string} pointer */
  value(pointer) {
    return valueAt(this.request, pointer) ?? valueAt(this.echo, pointer);
  }

  /**
   * A number in geometric units.
   * @param {string} pointer
   * @param {Dimension} [dimension]
   */
  number(pointer, dimension) {
    const number = numberAt(this.request, pointer) ?? numberAt(this.echo, pointer);
    return number === undefined ? undefined : number / unitOf(this.request, dimension);
  }

  /**
   * @param {Record<string, unknown>} values By pointer. One that is undefined goes back to its default.
   * @param {Remark} [stop]
   */
  set(values, stop) {
    const isReset = Object.values(values).every((value) => value === undefined);
    const pins = Object.fromEntries((isReset ? [] : this.#pinned).map((pointer) => [pointer, this.value(pointer)]));
    this.echo &&= withValues(this.echo, values);
    this.#change(withValues(this.request, { ...pins, ...values }), stop);
  }

  /** @param {Request} request */
  replace(request) {
    this.echo = undefined;
    this.warnings = [];
    this.#change(request);
  }

  /** Goes back to the last request that the service took. */
  undo() {
    this.replace(this.#lastGood);
  }

  /** @param {Job} [job] */
  accept(job) {
    this.faults = [];
    if (job) {
      this.#lastGood = this.request;
      this.echo = job.request;
      this.warnings = job.warnings ?? [];
    }
    this.#fire('update');
  }

  /** @param {unknown} error */
  refuse(error) {
    this.faults = Problem.from(error).faults;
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
   * @param {Remark} [stop]
   */
  #change(request, stop) {
    this.request = request;
    this.stop = stop;
    this.#fire('change');
    this.#fire('update');
    this.#describe();

    const { hash } = location;
    if (readAddress(hash).name !== this.kind) return;
    clearTimeout(this.#addressTimer);
    this.#addressTimer = setTimeout(
      () => location.hash === hash && history.replaceState(null, '', this.address),
      ADDRESS_DELAY_MS,
    );
  }

  #describe = oneAtATime(async () => {
    const query = spacetimeQuery(this.request);
    if (query === this.#described) return;
    // The job is refused for the same cause, and shows it.
    this.spacetime = await getJson(`/v1/spacetime?${query}`).catch(() => undefined);
    this.#described = this.spacetime ? query : '';
    this.#fire('update');
  });

  /** @param {'change' | 'update'} type */
  #fire(type) {
    this.dispatchEvent(new Event(type));
  }
}
