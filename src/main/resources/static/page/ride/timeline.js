/** Inside this radius, in M, a ride slows no further. */
const SLOWEST_RADIUS = 1.5;

/**
 * Spreads a ride's proper time over a slider or a film. It goes slowly near the hole, where the view changes fast: at
 * an even pace, the inside of the horizon would be the last hundredth of a plunge.
 */
export class Timeline {
  #times;
  #points;
  #radii;
  /** From 0 to 1, for each time. */
  #positions;

  /**
   * @param {{times: number[], points: number[][], radii: number[]}} path In M. It stops at the event horizon.
   * @param {number} end The last proper time, which may lie inside.
   */
  constructor({ times, points, radii }, end) {
    const last = times.length - 1;
    /** When the ride crosses the event horizon, if it does. */
    this.crossing = end > times[last] ? times[last] : Infinity;
    this.end = end;
    const goesOn = end > times[last];
    this.#times = goesOn ? [...times, end] : times;
    this.#points = goesOn ? [...points, [0, 0, 0]] : points;
    this.#radii = goesOn ? [...radii, 0] : radii;

    let sum = 0;
    const sums = this.#times.map((time, i) => {
      if (i === 0) return 0;
      const radius = Math.max(SLOWEST_RADIUS, (this.#radii[i - 1] + this.#radii[i]) / 2);
      // An orbit's period grows as r^1.5.
      sum += (time - this.#times[i - 1]) / radius ** 1.5;
      return sum;
    });
    const total = interpolate(this.#times, sums, end);
    this.#positions = sums.map((each) => each / total);
  }

  /** @param {number} position From 0 to 1. */
  timeAt(position) {
    return Math.min(this.end, interpolate(this.#positions, this.#times, position));
  }

  /** @param {number} time */
  positionAt(time) {
    return Math.min(1, interpolate(this.#times, this.#positions, time));
  }

  /**
   * Unknown inside the horizon, where the path has no rows.
   * @param {number} time
   */
  radiusAt(time) {
    return time > this.crossing ? undefined : interpolate(this.#times, this.#radii, time);
  }

  /**
   * The path from the start to this time.
   * @param {number} time
   */
  pointsUntil(time) {
    const here = [0, 1, 2].map((axis) =>
      interpolate(
        this.#times,
        this.#points.map((point) => point[axis]),
        time,
      ),
    );
    return [...this.#points.filter((_, i) => this.#times[i] < time), here];
  }
}

/**
 * Linear between the rows, and level beyond them.
 * @param {number[]} xs Rising.
 * @param {number[]} ys
 * @param {number} x
 */
function interpolate(xs, ys, x) {
  const next = xs.findIndex((other) => other > x);
  if (next <= 0) return ys[next === 0 ? 0 : ys.length - 1];
  return ys[next - 1] + ((ys[next] - ys[next - 1]) * (x - xs[next - 1])) / (xs[next] - xs[next - 1]);
}
