// Runs an orbit request, and gives its paths in a form that can be drawn.
import { runForFiles } from '../api/jobs.js';
import { numberAt, valueAt, withValues } from '../scene/pointers.js';
import { unitOf } from '../scene/units.js';

/** @import { Request, Run, Trajectory } from '../api/types.js' */

/**
 * @typedef {object} Path One run, in geometric units.
 * @property {string} method
 * @property {string} color
 * @property {number[]} times The affine parameter of each point.
 * @property {number[][]} points
 * @property {number[]} radii
 * @property {Record<Drift, number[]>} drifts
 */

/** @typedef {'hamiltonian' | 'carter'} Drift */

/**
 * @typedef {object} Paths
 * @property {Path[]} paths
 * @property {Run[]} runs
 * @property {number} duration
 * @property {number} extent The radius that a diagram must hold.
 * @property {boolean} flat Whether they stay near the equator.
 * @property {number} spin
 * @property {boolean} photon
 * @property {Blob} [potential] Its plot.
 */

/** @type {Record<string, {label: string, color: string}>} */
export const METHODS = {
  carter: { label: 'Carter', color: '#ffb266' },
  hamilton: { label: 'Hamilton', color: '#f4e37a' },
  'euler-lagrange': { label: 'Euler–Lagrange', color: '#a5e08a' },
  'stormer-verlet': { label: 'Störmer–Verlet', color: '#7cc8ff' },
  verlet: { label: 'Verlet', color: '#ff8fa8' },
  'symplectic-euler-p': { label: 'Symplectic Euler p', color: '#bba2ff' },
  'symplectic-euler-q': { label: 'Symplectic Euler q', color: '#6fe0cf' },
  polar: { label: 'Polar', color: '#e6e8ee' },
  weierstrass: { label: 'Weierstrass', color: '#e79af0' },
};

/** About 100,000 rows, which still play smoothly. */
const MAX_BYTES = 20e6;

/** @param {string} method */
export const styleOf = (method) => METHODS[method] ?? { label: method, color: '#ffffff' };

/**
 * Rows at equal steps would cut the corners of a plunge, which is over in a few of them.
 * @param {Request} request
 */
export const smooth = (request) => withValues(request, { '/spacing': request.spacing ?? 'adaptive' });

/**
 * @param {Request} request
 * @param {import('../api/jobs.js').Following & {withPotential?: boolean}} [options]
 * @returns {Promise<Paths>}
 */
export async function tracePaths(request, { withPotential = false, ...following } = {}) {
  const sent = withValues(smooth(request), withPotential ? { '/plot/potential': true } : {});
  const files = ['trajectory.json', 'potential.svg'];
  const { job, blobs } = await runForFiles('orbit', sent, { files, maxBytes: MAX_BYTES, ...following });
  /** @type {Trajectory[]} */
  const trajectories = JSON.parse(await blobs['trajectory.json'].text()).runs;
  following.signal?.throwIfAborted();

  const photon = valueAt(job.request, '/particle/kind') === 'photon';
  const paths = trajectories.map((trajectory) => pathOf(trajectory, job.request, photon ? 0 : -1));
  const extent = extentOf(paths.filter(({ method }) => method === paths[0].method));
  return {
    paths,
    runs: job.result?.runs ?? [],
    duration: Math.max(...paths.map(({ times }) => times.at(-1) ?? 0)),
    extent,
    flat: paths.every(({ points }) => points.every(([, , z]) => Math.abs(z) < 0.2 * extent)),
    spin: numberAt(job.request, '/blackHole/spin') ?? 0,
    photon,
    potential: blobs['potential.svg'],
  };
}

/**
 * @param {Trajectory} trajectory
 * @param {Request} request
 * @param {number} mu What 2H should be.
 * @returns {Path}
 */
function pathOf({ method, affine, r, x, y, z, hamiltonian, carter }, request, mu) {
  const [length, time] = [unitOf(request, 'length'), unitOf(request, 'time')];
  return {
    method,
    color: styleOf(method).color,
    times: affine.map((value) => value / time),
    points: x.map((_, row) => [x[row] / length, y[row] / length, z[row] / length]),
    radii: r.map((value) => value / length),
    drifts: {
      hamiltonian: hamiltonian.map((value) => Math.abs(2 * value - mu)),
      carter: carter.map((value) => Math.abs(value - carter[0])),
    },
  };
}

/**
 * The radius that holds the paths, but for the far end of those that fly off.
 * @param {Path[]} paths
 */
function extentOf(paths) {
  const extents = paths.map(({ points }) => {
    const radii = points.map((point) => Math.hypot(...point));
    const farthest = radii.reduce((a, b) => Math.max(a, b), 0);
    return radii.at(-1) === farthest ? Math.min(farthest, 1.5 * radii[0]) : farthest;
  });
  return Math.max(4, ...extents);
}
