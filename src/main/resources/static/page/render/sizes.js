// Fits a render request to the screen, or cuts it down to a preview.
import { enumWord } from '../panel/choices.js';
import { numberAt, valueAt, withValues } from '../scene/pointers.js';

/** @import { Request } from '../api/types.js' */
/** @typedef {{width: number, height: number}} Size */

const MAX_SCREEN_PIXELS = 2560 * 1440;
/** @type {Record<string, number | undefined>} */
const PROJECTION_ASPECTS = { equirectangular: 2, fisheye: 1 };
/** Fields that cost time, or crowd a small picture, and leave the scene as it is. */
const NOT_IN_PREVIEWS =
  '/method /solver /tolerance /steps /accuracy /formats /layers /products /image/legend /image/scaleBar';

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
 * The request for a PNG that fills a box on the screen, unless it names a size of its own.
 * @param {Request} request
 * @param {Size} box In CSS pixels.
 */
export function fitted(request, box) {
  const formats = valueAt(request, '/formats');
  const lacksPng = Array.isArray(formats) && !formats.map(enumWord).includes('png');
  const withPng = lacksPng ? withValues(request, { '/formats': [...formats, 'png'] }) : request;
  if ((valueAt(request, '/image/width') ?? valueAt(request, '/image/height')) !== undefined) return withPng;

  const aspect = PROJECTION_ASPECTS[enumWord(valueAt(request, '/camera/projection'))] ?? box.width / box.height;
  const width = Math.min(box.width, box.height * aspect) * Math.min(2, devicePixelRatio);
  return sized(withPng, Math.min(width, Math.sqrt(MAX_SCREEN_PIXELS * aspect)), aspect);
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
  return withValues(small, { ...dropped, '/image/samples': samples });
}

/**
 * @param {Request} request
 * @param {number} width
 * @param {number} aspect
 */
function sized(request, width, aspect) {
  const [columns, rows] = [width, width / aspect].map((side) => Math.max(1, Math.round(side)));
  return withValues(request, { '/image/width': columns, '/image/height': rows });
}
