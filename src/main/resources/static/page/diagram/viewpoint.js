import { clamp } from '../ui/numbers.js';

const RADIANS = Math.PI / 180;

/** From where a diagram is seen, in degrees. */
export class Viewpoint {
  zoom = 1;

  constructor(azimuth = -60, elevation = 25) {
    this.azimuth = azimuth;
    this.elevation = elevation;
  }

  /**
   * @param {() => void} redraw
   * @returns {import('../ui/gestures.js').GestureHandler}
   */
  gestures(redraw) {
    return {
      rotate: (right, down) => {
        this.azimuth -= 2 * right;
        this.elevation = clamp(this.elevation + 2 * down, -90, 90);
        redraw();
      },
      zoom: (factor) => {
        this.zoom = clamp(this.zoom / factor, 0.2, 50);
        redraw();
      },
    };
  }
}

/**
 * A parallel projection, so that lengths compare across the diagram. It gives pixels right of and below the hole, and
 * the distance in front of it.
 * @param {Viewpoint} viewpoint
 * @param {number} scale Pixels per M.
 * @returns {(point: number[]) => number[]}
 */
export function projection({ azimuth, elevation }, scale) {
  const [sinA, cosA] = [Math.sin(azimuth * RADIANS), Math.cos(azimuth * RADIANS)];
  const [sinE, cosE] = [Math.sin(elevation * RADIANS), Math.cos(elevation * RADIANS)];
  return ([x, y, z]) => {
    const near = x * cosA + y * sinA;
    return [scale * (y * cosA - x * sinA), scale * (near * sinE - z * cosE), near * cosE + z * sinE];
  };
}
