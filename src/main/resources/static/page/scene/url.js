// The address holds the view and its request, in words that can be edited: #render?blackHole.spin=0.9&sky.source=grid
import { isObject, withValues } from './pointers.js';

/** @import { Request } from '../api/types.js' */

const MAX_DEPTH = 8;

/**
 * @param {string} name
 * @param {Request} request
 */
export function hashOf(name, request) {
  return `#${name}?${new URLSearchParams(leaves(request, ''))}`;
}

/**
 * @param {string} hash
 * @returns {{name: string, request?: Request}}
 */
export function parseHash(hash) {
  const mark = hash.indexOf('?');
  if (mark < 0) return { name: hash.slice(1) };
  const values = [...new URLSearchParams(hash.slice(mark + 1))].map(([path, text]) => [
    `/${path.split(/[./]/, MAX_DEPTH).join('/')}`,
    parse(text),
  ]);
  return { name: hash.slice(1, mark), request: withValues({}, Object.fromEntries(values)) };
}

/**
 * @param {Request} object
 * @param {string} prefix
 * @returns {string[][]}
 */
function leaves(object, prefix) {
  return Object.entries(object).flatMap(([key, value]) => {
    if (value === undefined) return [];
    // The names of tracks have dots of their own.
    const names = isObject(value) ? Object.keys(value) : [];
    if (isObject(value) && names.length > 0 && !names.some((name) => name.includes('.')))
      return leaves(value, `${prefix}${key}.`);
    return [[prefix + key, typeof value === 'string' && parse(value) === value ? value : JSON.stringify(value)]];
  });
}

/**
 * JSON where it is that, and else a word.
 * @param {string} text
 * @returns {unknown}
 */
function parse(text) {
  try {
    return parseJson(text);
  } catch {
    return text;
  }
}

/**
 * As JSON.parse, but a number such as 1e999 is an error, since it would be sent as null.
 * @param {string} text
 * @returns {unknown}
 */
export function parseJson(text) {
  return JSON.parse(text, (key, value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) throw new RangeError(`${key} is too large a number`);
    return value;
  });
}
