// Reads a film's request as the service does, so that any frame can be shown as a picture.
import { isObject, valueAt, withValues } from '../scene/pointers.js';

/** @import { Request } from '../api/types.js' */

/**
 * @param {Request} film
 * @param {number} position From 0 at the first frame to 1 at the last.
 * @returns {Request}
 */
export function frameOf(film, position) {
  const [render, tracks] = [valueAt(film, '/render'), valueAt(film, '/tracks')];
  /** @type {unknown} */
  let scene = isObject(render) ? render : {};
  for (const [name, values] of Object.entries(isObject(tracks) ? tracks : {})) {
    if (!Array.isArray(values) || values.length === 0) continue;
    const value = interpolate(values.map(Number), position);
    scene = put(scene, name.split('.'), ['image.samples', 'steps'].includes(name) ? Math.round(value) : value);
  }
  const outputs = { '/formats': undefined, '/layers': undefined, '/products': undefined };
  return withValues(/** @type {Request} */ (scene), outputs);
}

/**
 * @param {number[]} values
 * @param {number} position
 */
function interpolate(values, position) {
  const index = position * (values.length - 1);
  const [from, to] = [values[Math.floor(index)], values[Math.ceil(index)]];
  return from + (to - from) * (index % 1);
}

/**
 * Unlike a pointer of the page, a track's name may lead into a list.
 * @param {unknown} parent
 * @param {string[]} keys
 * @param {number} value
 * @returns {unknown}
 */
function put(parent, [key, ...deeper], value) {
  if (key === undefined) return value;
  // A centre is the one list that a track may name without its being given.
  const list = parent === undefined && /^[01]$/.test(key) && deeper.length === 0 ? [0, 0] : parent;
  if (Array.isArray(list)) return list.map((item, index) => (String(index) === key ? put(item, deeper, value) : item));
  return { ...(isObject(parent) && parent), [key]: put(valueAt(parent, `/${key}`), deeper, value) };
}
