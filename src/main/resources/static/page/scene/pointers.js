// Reads and changes a request by JSON pointers, which is how the service names a field in an error.

/** @import { Request } from '../api/types.js' */

/**
 * @param {unknown} value
 * @returns {value is Request}
 */
export const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** @type {(a: unknown, b: unknown) => boolean} */
export const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/**
 * An enum value as the service echoes it. It reads them in any case, and with `_` or a space.
 * @param {unknown} value
 */
export const enumWord = (value) => String(value).toLowerCase().replace(/[_ ]/g, '-');

/**
 * @param {unknown} request
 * @param {string} pointer
 * @returns {unknown}
 */
export function valueAt(request, pointer) {
  let value = request;
  for (const key of pointer.split('/').slice(1)) {
    value = isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  }
  return value ?? undefined;
}

/**
 * @param {unknown} request
 * @param {string} pointer
 */
export function numberAt(request, pointer) {
  const number = Number(valueAt(request, pointer));
  return Number.isFinite(number) ? number : undefined;
}

/**
 * A copy with these values by pointer. One that is undefined is taken out.
 * @param {Request} request
 * @param {Record<string, unknown>} values
 */
export function withValues(request, values) {
  return Object.entries(values).reduce(
    (copy, [pointer, value]) => put(copy, pointer.split('/').slice(1), value),
    request,
  );
}

/**
 * @param {Request} object
 * @param {string[]} keys
 * @param {unknown} value
 * @returns {Request}
 */
function put(object, [key, ...deeper], value) {
  let child = value;
  if (deeper.length > 0) {
    const present = valueAt(object, `/${key}`);
    const changed = put(isObject(present) ? present : {}, deeper, value);
    child = Object.keys(changed).length > 0 ? changed : undefined;
  }
  const copy = { ...object, [key]: child };
  if (child === undefined) delete copy[key];
  return copy;
}

/**
 * The start of a pointer, as far as the request's objects have it. It ends at a list.
 * @param {Request} request
 * @param {string} pointer
 * @returns {string}
 */
export function givenPart(request, pointer) {
  return valueAt(request, pointer) === undefined ? givenPart(request, pointer.replace(/\/?[^/]*$/, '')) : pointer;
}

/**
 * Makes the changes that led from `base` to `edited` in `current` too. Where both changed a field, the edit wins.
 * @param {unknown} base
 * @param {unknown} edited
 * @param {unknown} current
 * @returns {unknown}
 */
export function merge(base, edited, current) {
  if (isSame(base, edited)) return current;
  if (isSame(base, current) || !isObject(edited) || !isObject(current)) return edited;
  const maps = [isObject(base) ? base : {}, edited, current].map((object) => new Map(Object.entries(object)));
  const keys = new Set([...maps[1].keys(), ...maps[2].keys()]);
  const merged = [...keys].map((key) => [key, merge(maps[0].get(key), maps[1].get(key), maps[2].get(key))]);
  return Object.fromEntries(merged.filter(([, value]) => value !== undefined));
}
