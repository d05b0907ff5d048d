// Fits a render request to the screen, or cuts it down to a preview.
import { enumWord, numberAt, valueAt, withValues } from '../scene/pointers.js';
import { isObservation } from '../scene/views.js';
import { clamp } from '../ui/numbers.js';

/** @import { Request } from '../api/types.js' */
/** @typedef {{width: number, height: number}} Size */

const MAX_SCREEN_PIXELS = 2560 * 1440;
/** A move may wait for the preview under way and then for its own, so each gets well under half of 150 ms. */
const PREVIEW_MS = 60;
/** Behind a slow network or browser, a still smaller preview would come no sooner. */
const MIN_RENDER_MS = 25;
const MIN_PREVIEW_PIXELS = 48 * 48;
const MAX_PREVIEW_PIXELS = 720 * 480;
/** The shapes that a projection has of its own. @type {Record<string, number | undefined>} */
export const PROJECTION_ASPECTS = { equirectangular: 2, fisheye: 1 };
/** Fields that cost time, or crowd a small picture, and leave the scene as it is. */
const NOT_IN_PREVIEWS =
  '/method /solver /tolerance /steps /accuracy /formats /layers /products /image/legend /image/scaleBar /image/bitDepth';

/**
 * @param {Request} request
 * @returns {Size}
 */
export function sizeOf(request) {
  return {
    width: Math.max(1, numberAt(request, '/image/width') ?? 1280),
    height: Math.max(1, numberAt(request, '/image/height') ?? 720),
  };
}

/**
 * The request with this format among its own, if it names any.
 * @param {Request} request
 * @param {string} format
 */
export function withFormat(request, format) {
  const formats = valueAt(request, '/formats');
  const lacksIt = Array.isArray(formats) && !formats.map(enumWord).includes(format);
  return lacksIt ? withValues(request, { '/formats': [...formats, format] }) : request;
}

/**
 * The request for a PNG that fills a box. A side that it names stays, and the other follows the box's shape.
 * @param {Request} request
 * @param {Size} box In the screen's own pixels.
 */
export function fitted(request, box) {
  const png = withFormat(request, 'png');
  const aspect = PROJECTION_ASPECTS[enumWord(valueAt(request, '/camera/projection'))] ?? box.width / box.height;
  const [width, height] = [valueAt(request, '/image/width'), valueAt(request, '/image/height')];
  if (width === undefined && height === undefined) {
    return sized(png, Math.min(box.width, box.height * aspect, Math.sqrt(MAX_SCREEN_PIXELS * aspect)), aspect);
  }
  const given = sizeOf(request);
  return withValues(png, {
    '/image/width': width ?? whole(given.height * aspect),
    '/image/height': height ?? whole(given.width / aspect),
  });
}

/**
 * The same picture, with no more pixels than a screen has.
 * @param {Request} request
 */
export function forScreen(request) {
  const { width, height } = sizeOf(request);
  // A fitted picture may pass the limit by its rounding.
  if (width * height <= 1.01 * MAX_SCREEN_PIXELS) return request;
  return scaled(request, Math.sqrt((MAX_SCREEN_PIXELS * width) / height));
}

/**
 * The same picture at another width.
 * @param {Request} request
 * @param {number} width
 */
export function scaled(request, width) {
  const size = sizeOf(request);
  const blur = numberAt(request, '/image/blur');
  const blurred = blur ? withValues(request, { '/image/blur': (blur * width) / size.width }) : request;
  return sized(blurred, width, size.width / size.height);
}

/**
 * A quick likeness of the picture.
 * @param {Request} request
 * @param {number} pixels
 * @param {number} samples
 */
export function preview(request, pixels, samples) {
  const { width, height } = sizeOf(request);
  const dropped = Object.fromEntries(NOT_IN_PREVIEWS.split(' ').map((pointer) => [pointer, undefined]));
  const small = scaled(request, Math.min(width, Math.sqrt((pixels * width) / height)));
  // An observation has a legend by default.
  const legend = isObservation(request) ? false : undefined;
  return withValues(small, { ...dropped, '/image/legend': legend, '/image/samples': samples });
}

/**
 * Makes previews as large as the service and the network can deliver in time. They shrink faster than they grow.
 * @param {number} pixels Of the last one.
 * @param {number} milliseconds What it took.
 * @param {number} renderMs What the service took of that.
 */
export function nextPreviewPixels(pixels, milliseconds, renderMs = milliseconds) {
  const factor = Math.max(PREVIEW_MS / milliseconds, MIN_RENDER_MS / renderMs);
  return clamp(pixels * clamp(factor, 0.4, 1.2), MIN_PREVIEW_PIXELS, MAX_PREVIEW_PIXELS);
}

/** @param {number} side */
const whole = (side) => Math.max(1, Math.round(side));

/**
 * @param {Request} request
 * @param {number} width
 * @param {number} aspect
 */
function sized(request, width, aspect) {
  // A projection's own shape must come out exactly.
  const height = whole(width / aspect);
  const columns = Number.isInteger(aspect) ? aspect * height : whole(width);
  return withValues(request, { '/image/width': columns, '/image/height': height });
}
