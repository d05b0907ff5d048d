// The parts of the API's responses that the page reads. openapi/umbra.yaml describes them all.

/** @typedef {Record<string, unknown>} Request The body of a job, as someone may have typed it. */

/** @typedef {{pointer: string, detail: string}} FieldMessage An error or a warning. */

/**
 * @typedef {object} Job
 * @property {string} id
 * @property {string} kind
 * @property {'queued' | 'running' | 'succeeded' | 'failed' | 'cancelled'} status
 * @property {number} [progress]
 * @property {string} createdAt
 * @property {Request} request
 * @property {FieldMessage[]} [warnings]
 * @property {Result} [result]
 * @property {Record<string, {href: string, bytes: number}>} [files]
 * @property {{detail: string}} [error]
 */

/**
 * @typedef {object} Result
 * @property {number} [seconds]
 * @property {Run[]} [runs]
 * @property {Observation} [observation]
 */

/** @typedef {{flux: number, linearPolarization: number, evpa: number}} Observation */

/**
 * @typedef {object} Run
 * @property {number} start
 * @property {string} method
 * @property {string} end
 * @property {{energy: number, angularMomentum: number}} [constants]
 * @property {{r?: number}} [frequencies]
 * @property {number} [deflection]
 * @property {number} [hamiltonianDrift]
 * @property {number} [carterDrift]
 */

/**
 * @typedef {{start: number, method: string}
 *   & Record<'affine' | 'r' | 'x' | 'y' | 'z' | 'hamiltonian' | 'carter', number[]>} Trajectory
 */

/**
 * @typedef {object} Spacetime
 * @property {'black-hole' | 'extremal' | 'naked-singularity'} kind
 * @property {number} [innerHorizon]
 * @property {number} [eventHorizon]
 * @property {number} [cosmologicalHorizon]
 * @property {number} [isco]
 * @property {{min: number, max?: number}} [diskRange]
 */

/**
 * @typedef {object} Ray
 * @property {string} fate
 * @property {number} order
 * @property {number} [radius]
 * @property {number} [redshift]
 * @property {number} [temperature]
 * @property {number[][]} path
 */

/** @typedef {{name: string, kind: string, title: string, description: string}} Preset */

export {};
