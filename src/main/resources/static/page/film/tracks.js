// Reads a film's request as the service does, so that any frame can be shown as a picture.
import { enumWord, isObject, valueAt, withValues } from '../scene/pointers.js';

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
  for (const [name, track] of Object.entries(isObject(tracks) ? tracks : {})) {
    const values = Array.isArray(track) ? track : valueAt(track, '/values');
    if (!Array.isArray(values) || values.length === 0) continue;
    const value = interpolate(values.map(Number), track, position);
    scene = put(scene, name.split('.'), ['image.samples', 'steps'].includes(name) ? Math.round(value) : value);
  }
  const outputs = { '/formats': undefined, '/layers': undefined, '/products': undefined };
  return withValues(/** @type {Request} */ (scene), outputs);
}

/**
 * @param {number[]} values
 * @param {unknown} track For its `at`, `curve` and `scale`.
 * @param {number} position
 */
function interpolate(values, track, position) {
  if (values.length === 1) return values[0];
  const [given, curve] = [valueAt(track, '/at'), enumWord(valueAt(track, '/curve') ?? 'linear')];
  const log = enumWord(valueAt(track, '/scale')) === 'log';
  const at = Array.isArray(given) ? given.map(Number) : values.map((_, key) => key / (values.length - 1));
  const keys = log ? values.map(Math.log) : values;
  const spans = keys.slice(1).map((to, key) => ({ width: at[key + 1] - at[key], rise: to - keys[key] }));
  const index = Math.max(
    0,
    spans.findLastIndex((_, key) => at[key] <= position),
  );
  const { width, rise } = spans[index];
  const t = (position - at[index]) / width;
  if (t === 0 || t === 1 || rise === 0) return values[t === 1 ? index + 1 : index];

  /**
   * At the span's start (-1) or end (1), over its mean slope.
   * @param {number} side
   */
  function slope(side) {
    const inner = spans[index + side];
    const other = inner ?? spans[index - side];
    if (!inner && curve === 'ease') return 0;
    if (!other || curve === 'linear') return 1;
    const weight = width / (width + other.width);
    const ratio = (other.rise / rise) * (width / other.width);
    if (inner) return ratio > 0 ? 3 / (2 - weight + (1 + weight) / ratio) : 0;
    return Math.max(0, Math.min(1 + weight * (1 - ratio), 3));
  }
  const value = keys[index] + rise * (t * t * (3 - 2 * t) + t * (1 - t) * ((1 - t) * slope(-1) - t * slope(1)));
  return log ? Math.exp(value) : value;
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
