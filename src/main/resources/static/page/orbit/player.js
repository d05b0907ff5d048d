import { switchControl } from '../panel/choices.js';
import { drawDiagram, resetCanvas } from '../diagram/diagram.js';
import { Viewpoint } from '../diagram/viewpoint.js';
import { button, el, setText } from '../ui/dom.js';
import { makeRotatable } from '../ui/gestures.js';
import { short } from '../ui/numbers.js';
import { styleOf } from './paths.js';

/** @import { Frame, Line } from '../diagram/diagram.js' */
/** @import { Path, Paths } from './paths.js' */

const [FROM_ABOVE, FROM_THE_SIDE] = [70, 25];
const PLAY_MS = 24_000;
/** The bright part behind a particle, as a fraction of the whole. */
const TAIL = 0.06;
/** Two lines, since a long name wraps on a phone. */
const LABEL_HEIGHT = 28;

/** Plays orbits in time, in one diagram or in one for each method. */
export class Player {
  #canvas = el('canvas');
  #labels = el('div', { class: 'labels' });
  surface = el('div', { class: 'surface' }, this.#canvas, this.#labels);
  /** @type {Paths | undefined} */
  #paths;
  #draft;
  #viewpoint = new Viewpoint();
  #playing = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  /** How much has been played. */
  #fraction = this.#playing ? 0 : 1;
  #frameRequest = 0;
  #labelLayout = '';
  #button = button('', () => this.#play(!this.#playing), { class: 'play' });
  #scrubber = el('input', { type: 'range', min: 0, max: 1, step: 0.001, 'aria-label': 'Time' });
  #clock = el('span', { class: 'clock' });
  #apart = switchControl('Side by side', () => this.#draw());

  /** @param {import('../scene/draft.js').Draft} draft */
  constructor(draft) {
    this.#draft = draft;
    this.#apart.input.checked = true;
    this.controls = el('div', { class: 'transport' }, this.#button, this.#scrubber, this.#clock, this.#apart.element);
    const draw = () => this.#draw();
    makeRotatable(this.#canvas, 'The orbits round the hole.', this.#viewpoint.gestures(draw));
    new ResizeObserver(draw).observe(this.#canvas);
    draft.watch(draw);
    this.#scrubber.addEventListener('input', () => {
      this.#fraction = this.#scrubber.valueAsNumber;
      this.#play(false);
    });
    setText(this.#button, this.#playing ? 'Pause' : 'Play');
  }

  /** @param {Paths} paths */
  show(paths) {
    if (paths.flat !== this.#paths?.flat) this.#viewpoint.elevation = paths.flat ? FROM_ABOVE : FROM_THE_SIDE;
    this.#paths = paths;
    this.#apart.element.hidden = paths.paths.every(({ method }) => method === paths.paths[0].method);
    this.#play(this.#playing);
  }

  stop() {
    cancelAnimationFrame(this.#frameRequest);
  }

  /** @param {boolean} playing */
  #play(playing) {
    this.stop();
    this.#playing = playing;
    setText(this.#button, playing ? 'Pause' : 'Play');
    this.#draw();
    /** @type {number | undefined} */
    let last;
    /** @param {number} now */
    const advance = (now) => {
      this.#fraction = (this.#fraction + (now - (last ?? now)) / PLAY_MS) % 1;
      last = now;
      this.#draw();
      this.#frameRequest = requestAnimationFrame(advance);
    };
    if (playing) this.#frameRequest = requestAnimationFrame(advance);
  }

  #draw() {
    if (!this.#paths || !this.#canvas.isConnected) return;
    const { paths, duration, extent, spin, photon } = this.#paths;
    const time = this.#fraction * duration;
    const { context, frame } = resetCanvas(this.#canvas);
    const methods = [...new Set(paths.map(({ method }) => method))];
    const apart = this.#apart.input.checked && methods.length > 1;
    const groups = apart ? methods.map((method) => paths.filter((path) => path.method === method)) : [paths];

    const frames = tiles(frame, groups.length);
    this.#label(apart ? methods : [], frames);
    frames.forEach((tile, index) => {
      const lines = groups[index].flatMap((path) => linesOf(path, time, TAIL * duration));
      const room = apart ? { ...tile, height: tile.height - LABEL_HEIGHT } : tile;
      drawDiagram(context, room, this.#viewpoint, {
        extent,
        spin,
        horizon: this.#draft.spacetime?.eventHorizon,
        lines,
      });
    });

    this.#scrubber.valueAsNumber = this.#fraction;
    this.#scrubber.style.setProperty('--to', `${100 * this.#fraction}%`);
    this.#scrubber.ariaValueText = `${short(time)} M`;
    setText(this.#clock, `${photon ? 'λ' : 'τ'} = ${short(time)} M`);
  }

  /**
   * @param {string[]} methods
   * @param {Frame[]} frames
   */
  #label(methods, frames) {
    const layout = JSON.stringify([methods, frames]);
    if (layout === this.#labelLayout) return;
    this.#labelLayout = layout;
    const labels = methods.map((method, index) => {
      const { label, color } = styleOf(method);
      const { x, y, width, height } = frames[index];
      const element = el('span', {}, label);
      const top = y + Math.min(height - LABEL_HEIGHT, (height - LABEL_HEIGHT + width) / 2);
      Object.assign(element.style, { color, left: `${x}px`, top: `${top}px`, width: `${width}px` });
      return element;
    });
    this.#labels.replaceChildren(...labels);
  }
}

/**
 * The whole path faintly, the part that is behind the particle, and its tail.
 * @param {Path} path
 * @param {number} time
 * @param {number} tail
 * @returns {Line[]}
 */
function linesOf({ points, times, color }, time, tail) {
  const next = times.findIndex((other) => other > time);
  const passed = next < 0 ? points : points.slice(0, next);
  if (next > 0) {
    const fraction = (time - times[next - 1]) / (times[next] - times[next - 1]);
    passed.push(points[next - 1].map((x, axis) => x + fraction * (points[next][axis] - x)));
  }
  const tailStart = times.findLastIndex((other) => other <= time - tail);
  return [
    { points, color, width: 1, opacity: 0.35 },
    { points: passed, color, width: 1, opacity: 0.6 },
    { points: passed.slice(Math.max(0, tailStart)), color, width: 2, dot: true },
  ];
}

/**
 * Splits a frame into the grid whose cells hold the largest diagrams.
 * @param {Frame} frame
 * @param {number} count
 * @returns {Frame[]}
 */
function tiles(frame, count) {
  /** @param {number} columns */
  const room = (columns) => Math.min(frame.width / columns, frame.height / Math.ceil(count / columns));
  const indices = [...Array(count).keys()];
  const columns = indices.reduce((best, index) => (room(index + 1) > room(best) ? index + 1 : best), 1);
  const [width, height] = [frame.width / columns, frame.height / Math.ceil(count / columns)];
  return indices.map((index) => {
    const row = Math.floor(index / columns);
    const missing = Math.max(0, (row + 1) * columns - count);
    return { x: ((index % columns) + missing / 2) * width, y: row * height, width, height };
  });
}
