import { valueAt } from './pointers.js';
import { hashOf } from './url.js';

/** @import { Request } from '../api/types.js' */

/** @param {Request} scene */
export const isRide = (scene) => valueAt(scene, '/camera/ride') !== undefined;

/** @param {Request} scene */
export const isObservation = (scene) => (valueAt(scene, '/observation') ?? valueAt(scene, '/plasma')) !== undefined;

/**
 * The name of the view that has the controls for a job's request.
 * @param {string} kind
 * @param {Request} request
 */
export function viewOf(kind, request) {
  if (kind !== 'render') return kind;
  return isRide(request) ? 'ride' : isObservation(request) ? 'telescope' : 'render';
}

/** @type {(kind: string, request: Request) => string} */
export const linkTo = (kind, request) => hashOf(viewOf(kind, request), request);
