import { valueAt } from './pointers.js';
import { hashOf } from './url.js';

/** @import { Request } from '../api/types.js' */

/** @param {Request} scene */
export const isRide = (scene) => valueAt(scene, '/camera/ride') !== undefined;

/** @param {Request} scene */
export const isObservation = (scene) => (valueAt(scene, '/observation') ?? valueAt(scene, '/plasma')) !== undefined;

/**
 * The address that opens a job's request in the view that suits it.
 * @param {string} kind
 * @param {Request} request
 */
export function linkTo(kind, request) {
  if (kind !== 'render') return hashOf(kind, request);
  return hashOf(isRide(request) ? 'ride' : isObservation(request) ? 'telescope' : 'render', request);
}
