/**
 * @param {number} value
 * @param {number} min
 * @param {number} max
 */
export const clamp = (value, min, max) => Math.min(max, Math.max(min, value));

/**
 * @param {number} value
 * @param {number} digits Significant ones.
 */
export const round = (value, digits) => Number(value.toPrecision(digits));

/** @param {number} value */
export function short(value, digits = 3) {
  const size = Math.abs(value);
  const rounded = round(value, digits);
  return size !== 0 && (size < 1e-4 || size >= 1e6) ? rounded.toExponential().replace('+', '') : String(rounded);
}

/**
 * The same direction, from −180 to 180.
 * @param {number} degrees
 */
export const wrapDegrees = (degrees) => Number((degrees - 360 * Math.round(degrees / 360)).toFixed(2));

/** @param {number} length In M. */
export const inM = (length) => `${length >= 1 && length < 100 ? length.toFixed(2) : short(length)} M`;

/** @param {number} bytes */
export function fileSize(bytes) {
  const power = clamp(Math.floor(Math.log10(bytes) / 3), 0, 3);
  return `${short(bytes / 1000 ** power, 2)} ${['B', 'kB', 'MB', 'GB'][power]}`;
}
