import { getJson, post, Problem } from '../api/http.js';
import { frameOf } from '../film/tracks.js';
import { tracePaths } from '../orbit/paths.js';
import { preview } from '../render/sizes.js';
import { withValues } from '../scene/pointers.js';
import { spacetimeQuery } from '../scene/units.js';
import { drawDiagram, resetCanvas } from '../diagram/diagram.js';
import { Viewpoint } from '../diagram/viewpoint.js';
import { el } from '../ui/dom.js';

/** @import { Request } from '../api/types.js' */

const [WIDTH, HEIGHT] = [480, 300];
const SAMPLES = 4;
/** Plasma costs far more for each ray, and has no fine detail. */
const PLASMA_PIXELS = 112 * 112;

/**
 * @param {import('./groups.js').Entry} preset
 * @param {AbortSignal} signal
 */
export function thumbnailOf({ kind, request }, signal) {
  if (kind === 'orbit') return orbitThumbnail(request, signal);
  return renderThumbnail(kind === 'animation' ? frameOf(request, 0.5) : request, signal);
}

/**
 * @param {Request} request
 * @param {AbortSignal} signal
 */
async function renderThumbnail(request, signal) {
  const [pixels, samples] = request.plasma ? [PLASMA_PIXELS, 1] : [WIDTH * HEIGHT, SAMPLES];
  const response = await post('v1/previews', preview(request, pixels, samples), { signal }).catch((error) => {
    // It is more work than a preview may be.
    if (Problem.from(error).errors[0].pointer !== '/image') throw error;
    return post('v1/previews', preview(request, pixels / 4, 1), { signal });
  });
  return el('img', { alt: '', src: URL.createObjectURL(await response.blob()) });
}

/**
 * @param {Request} request
 * @param {AbortSignal} signal
 */
async function orbitThumbnail(request, signal) {
  const [{ paths, extent, flat, spin }, { eventHorizon }] = await Promise.all([
    tracePaths(withValues(request, { '/methods': undefined, '/steps': undefined }), { signal }),
    getJson(`v1/spacetime?${spacetimeQuery(request)}`, { signal }),
  ]);
  const viewpoint = flat ? new Viewpoint(-90, 90) : new Viewpoint();
  viewpoint.zoom = flat ? 0.92 : 1.1;
  const canvas = el('canvas');
  const { context, frame } = resetCanvas(canvas, WIDTH, HEIGHT);
  const lines = paths.map(({ points, color }) => ({ points, color, opacity: 0.85 }));
  drawDiagram(context, frame, viewpoint, { extent, spin, horizon: eventHorizon, lines });
  return canvas;
}
