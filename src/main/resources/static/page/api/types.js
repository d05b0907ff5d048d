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
 * @property {{rays?: number, seconds?: number, runs?: Run[]}} [result]
 * @property {Record<string, {href: string, bytes: number}>} [files]
 * @property {{detail: string}} [error]
 */

/** @typedef {{start: number, method: string, end: string, hamiltonianDrift?: number, carterDrift?: number}} Run */

/**
 * @typedef {{start: number, method: string}
 *   & Record<'affine' | 'x' | 'y' | 'z' | 'hamiltonian' | 'carter', number[]>} Trajectory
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
