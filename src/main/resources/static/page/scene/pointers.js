// Reads and changes a request by JSON pointers, which is how the service names a field in an error.

/** @import { Request } from '../api/types.js' */

/**
 * @param {unknown} value
 * @returns {value is Request}
 */
export const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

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
