import { givenPart, isSame, numberAt, valueAt, withValues } from './pointers.js';
import { unitOf } from './units.js';
import { hashOf } from './url.js';

/** @import { Job, FieldMessage, Request, Spacetime } from '../api/types.js' */
/** @import { Dimension } from './units.js' */

/**
 * @typedef {object} Pins Defaults that depend on the rest of the request, but must hold still while the user drags it.
 * @property {string[]} fields
 * @property {string[]} releasedBy When one of these changes, the pinned values mean something else.
 */

/**
 * @typedef {object} DraftOptions
 * @property {string} view Its name in the address.
 * @property {string} kind The kind of job.
 * @property {Request} initial What a first visit shows.
 * @property {Pins} [pins]
 */

/** A drag adds about twenty a second. */
const MAX_HISTORY = 2000;

/**
 * The request that a view edits, with what the service has said of it. It fires `open` when another scene takes its
 * place, `change` when the request changes in any way, and `update` when anything does.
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
  /** Whether the JSON on the panel differs from the request. */
  hasUnappliedEdit = false;

  /** The requests that the service accepted since the scene was opened. @type {Request[]} */
  #history = [];
  #pins;
  /** The fields that the user set, which are not the page's to release. @type {Set<string>} */
  #chosen = new Set();

  /** @param {DraftOptions} options */
  constructor({ view, kind, initial, pins = { fields: [], releasedBy: [] } }) {
    super();
    this.view = view;
    this.kind = kind;
    this.initial = initial;
    this.request = initial;
    this.#pins = pins;
  }

  get address() {
    return hashOf(this.view, this.request);
  }

  /** @param {string} pointer */
  has(pointer) {
    return valueAt(this.request, pointer) !== undefined;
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
   * Shows the scene of a link, or without one the same scene again.
   * @param {Request} [request]
   */
  open(request = this.request) {
    if (!isSame(request, this.request)) {
      this.#history = [];
      this.#chosen.clear();
      this.errors = [];
      this.#fire('open');
    }
    this.#replace(request);
  }

  /**
   * A change by a control or a gesture.
   * @param {Record<string, unknown>} values By pointer. One that is undefined goes back to its default.
   * @param {FieldMessage} [clamped]
   */
  set(values, clamped) {
    const isReset = Object.values(values).every((value) => value === undefined);
    const pinned = (isReset ? [] : this.#pins.fields).map((pointer) => [pointer, this.value(pointer)]);
    for (const [pointer, value] of Object.entries(values)) this.#choose(pointer, value);
    this.resolved &&= withValues(this.resolved, values);
    this.#change(withValues(this.request, { ...Object.fromEntries(pinned), ...values }), clamped);
  }

  /**
   * A change of the whole request, as JSON.
   * @param {Request} request
   */
  edit(request) {
    this.#replace(this.releasePins(request));
  }

  /**
   * An edited request, without the pinned values that mean something else in it.
   * @param {Request} request
   */
  releasePins(request) {
    /** @param {string} pointer */
    const changed = (pointer) => !isSame(valueAt(request, pointer), valueAt(this.request, pointer));
    const { fields, releasedBy } = this.#pins;
    fields.filter(changed).forEach((pointer) => this.#choose(pointer, valueAt(request, pointer)));
    const released = releasedBy.some(changed) ? fields.filter((pointer) => !this.#chosen.has(pointer)) : [];
    const present = released.filter((pointer) => valueAt(request, pointer) !== undefined);
    return withValues(request, Object.fromEntries(present.map((pointer) => [pointer, undefined])));
  }

  /** Takes back what the service refused, and no more. */
  undo() {
    const last = this.#history.at(-1);
    if (last && !isSame(last, this.request)) return this.#replace(last);

    // The error came with a link, or is one that a preview does not find. So only the refused fields go back.
    const refused = this.errors.map(({ pointer }) => givenPart(this.request, pointer));
    const index = this.#history.findLastIndex((earlier) =>
      refused.some((pointer) => !isSame(valueAt(earlier, pointer), valueAt(this.request, pointer))),
    );
    const earlier = this.#history[index] ?? this.initial;
    this.#history.length = index + 1;
    const values = Object.fromEntries(refused.map((pointer) => [pointer, valueAt(earlier, pointer)]));
    const mended = refused.includes('') ? earlier : withValues(this.request, values);
    this.#replace(isSame(mended, this.request) ? this.initial : mended);
  }

  /** @param {Pick<Job, 'request' | 'warnings'>} [job] Without one, it was a preview. */
  accept(job) {
    this.errors = [];
    if (this.#history.at(-1) !== this.request) this.#history = [...this.#history.slice(-MAX_HISTORY), this.request];
    if (job) {
      this.resolved = job.request;
      this.warnings = job.warnings ?? [];
    }
    this.#fire('update');
  }

  /** @param {FieldMessage[]} errors */
  reject(errors) {
    this.errors = errors;
    this.#fire('update');
  }

  /** @param {Spacetime | undefined} spacetime */
  setSpacetime(spacetime) {
    this.spacetime = spacetime;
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
   * @param {string} pointer
   * @param {unknown} value
   */
  #choose(pointer, value) {
    if (value === undefined) this.#chosen.delete(pointer);
    else this.#chosen.add(pointer);
  }

  /** @param {Request} request */
  #replace(request) {
    this.resolved = undefined;
    this.warnings = [];
    this.#change(request);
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
  }

  /** @param {'open' | 'change' | 'update'} type */
  #fire(type) {
    this.dispatchEvent(new Event(type));
  }
}
