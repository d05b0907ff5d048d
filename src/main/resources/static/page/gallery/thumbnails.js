import { getJson, post } from '../api/http.js';
import { runOrbits } from '../orbit/orbits.js';
import { preview } from '../render/sizes.js';
import { withValues } from '../scene/pointers.js';
import { spacetimeQuery } from '../scene/units.js';
import { drawDiagram, resetCanvas } from '../diagram/diagram.js';
import { Viewpoint } from '../diagram/projection.js';
import { el } from '../ui/dom.js';

/** @import { Request } from '../api/types.js' */

const [WIDTH, HEIGHT] = [480, 300];
const SAMPLES = 8;

/**
 * @param {Request} request
 * @param {AbortSignal} signal
 */
export async function renderThumbnail(request, signal) {
  const response = await post('v1/previews', preview(request, WIDTH * HEIGHT, SAMPLES), { signal });
  return el('img', { alt: '', src: URL.createObjectURL(await response.blob()) });
}

/**
 * @param {Request} request
 * @param {AbortSignal} signal
 */
export async function orbitThumbnail(request, signal) {
  const [{ paths, extent, spin }, { eventHorizon }] = await Promise.all([
    runOrbits(withValues(request, { '/methods': undefined, '/steps': undefined }), signal),
    getJson(`v1/spacetime?${spacetimeQuery(request)}`, { signal }),
  ]);
  const flat = paths.every(({ points }) => points.every(([, , z]) => Math.abs(z) < 0.2 * extent));
  const viewpoint = flat ? new Viewpoint(-90, 90) : new Viewpoint();
  viewpoint.zoom = flat ? 0.92 : 1.1;
  const canvas = el('canvas');
  const { context, frame } = resetCanvas(canvas, WIDTH, HEIGHT);
  const lines = paths.map(({ points, color }) => ({ points, color, opacity: 0.85 }));
  drawDiagram(context, frame, viewpoint, { extent, spin, horizon: eventHorizon, lines });
  return canvas;
}
