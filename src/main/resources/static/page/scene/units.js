// The page shows everything with G = c = M = 1, whatever units a request is in.
import { isObject, numberAt, valueAt } from './pointers.js';

/** @import { Request } from '../api/types.js' */
/** @typedef {'length' | 'time' | 'rate' | 'curvature'} Dimension */

const SPEED_OF_LIGHT = 299_792_458;
const SOLAR_GM = 1.3271244e20;
const DEFAULT_MASS = 10;

/**
 * A film's request holds its scene, and any other is one.
 * @param {Request} request
 */
export const sceneOf = (request) => (isObject(request.render) ? request.render : request);

/**
 * The size of one geometric unit in the request's units.
 * @param {Request} request
 * @param {Dimension} [dimension]
 */
export function unitOf(request, dimension) {
  if (!dimension || String(valueAt(sceneOf(request), '/units')).toLowerCase() !== 'si') return 1;
  const length = ((numberAt(sceneOf(request), '/blackHole/mass') ?? DEFAULT_MASS) * SOLAR_GM) / SPEED_OF_LIGHT ** 2;
  return { length, time: length / SPEED_OF_LIGHT, rate: SPEED_OF_LIGHT / length, curvature: length ** -2 }[dimension];
}

/**
 * The query of GET /v1/spacetime for a request's hole.
 * @param {Request} request
 */
export function spacetimeQuery(request) {
  /** @param {string} name */
  const given = (name) => Number(valueAt(sceneOf(request), `/blackHole/${name}`) ?? 0);
  return new URLSearchParams({
    spin: String(given('spin')),
    charge: String(given('charge')),
    cosmologicalConstant: String(given('cosmologicalConstant') / unitOf(request, 'curvature')),
  }).toString();
}
