import { post } from '../api/http.js';
import { drawDiagram, resetCanvas } from '../diagram/diagram.js';
import { Viewpoint } from '../diagram/viewpoint.js';
import { tracePaths } from '../orbit/paths.js';
import { field } from '../panel/field.js';
import { diskRadii } from '../render/disk.js';
import { isSame, valueAt, withValues } from '../scene/pointers.js';
import { unitOf } from '../scene/units.js';
import { oneAtATime } from '../ui/async.js';
import { el, terms } from '../ui/dom.js';
import { inM, round, short } from '../ui/numbers.js';
import { Timeline } from './timeline.js';

/** @import { Request } from '../api/types.js' */
/** @import { Draft } from '../scene/draft.js' */

export const PROPER_TIME = '/camera/ride/properTime';
const PATH_COLOR = '#9fd8ff';
const VIEWPOINT = new Viewpoint(-60, 50);
/** A time just short of the last allowed, so that rounding cannot pass it. */
const END_MARGIN = 1 - 2e-6;

/**
 * The fields that fix where the camera falls.
 * @param {Request} scene
 */
function fallOf(scene) {
  const pointers = ['/units', '/blackHole', '/camera/ride/start', '/sky/radius'];
  return withValues({}, Object.fromEntries(pointers.map((pointer) => [pointer, valueAt(scene, pointer)])));
}

/**
 * Where the camera is, which comes with any ray.
 * @param {Request} fall
 * @param {unknown} [properTime]
 * @returns {Promise<{r: number, lastProperTime?: number}>}
 */
async function locate(fall, properTime) {
  const render = withValues(fall, { '/disk/enabled': false, [PROPER_TIME]: properTime });
  return (await (await post('v1/rays', { render })).json()).camera;
}

/**
 * The path is the orbit of the same start, but that stops at the horizon and the ride goes on.
 * @param {Request} fall
 */
async function load(fall) {
  const orbit = { units: fall.units, blackHole: fall.blackHole, start: valueAt(fall, '/camera/ride/start') };
  const [paths, camera] = await Promise.all([tracePaths(orbit), locate(fall)]);
  const last = (camera.lastProperTime ?? Infinity) / unitOf(fall, 'time');
  // A bound ride ends where it is back at its starting radius.
  const period = (2 * Math.PI) / ((paths.runs[0].frequencies?.r ?? 0) / unitOf(fall, 'rate'));
  const fallsIn = paths.runs[0].end === 'horizon' && Number.isFinite(last);
  const end = END_MARGIN * (fallsIn ? last : Math.min(last, paths.duration, period));
  return { fall, paths, timeline: new Timeline(paths.paths[0], end) };
}

/** Where the camera is on its ride: a slider of its proper time, a small diagram, and the numbers. */
export class Route {
  diagram = el('canvas', { class: 'route', role: 'img', 'aria-label': 'Where you are on the path' });
  facts = el('dl', { class: 'facts', 'aria-label': 'Where you are' });
  #slider = el('input', { type: 'range', min: 0, max: 1, step: 0.001, value: 0, 'aria-label': 'Proper time' });
  /** @type {Awaited<ReturnType<typeof load>> | undefined} */
  #loaded;
  /** Inside the horizon, where the path has no rows. @type {number | undefined} */
  #innerRadius;
  #draft;

  /** @param {Draft} draft */
  constructor(draft) {
    this.#draft = draft;
    const box = el('label', { class: 'transport' }, el('span', { class: 'clock' }, 'Proper time'), this.#slider);
    this.control = field(draft, { pointer: PROPER_TIME, label: 'Proper time' }, box, [this.#slider]).element;
    this.#slider.addEventListener('input', () => {
      if (this.#loaded) this.#moveTo(this.#loaded.timeline.timeAt(this.#slider.valueAsNumber));
    });
    draft.addEventListener('change', this.#load);
    draft.watch(() => this.#stopAtEnd());
    draft.watch(() => this.#show());
    new ResizeObserver(() => this.#show()).observe(this.diagram);
  }

  /** The timeline of the draft as it is now. */
  async timeline() {
    const fall = fallOf(this.#draft.request);
    return (this.#loaded && isSame(fall, this.#loaded.fall) ? this.#loaded : await load(fall)).timeline;
  }

  get #time() {
    return this.#draft.number(PROPER_TIME, 'time') ?? 0;
  }

  /** @param {number} time */
  #moveTo(time) {
    this.#draft.set({ [PROPER_TIME]: round(time * unitOf(this.#draft.request, 'time'), 7) });
  }

  /** Another spin or start may end the ride sooner. The refusal then ends with the last time that is allowed. */
  #stopAtEnd() {
    const refusal = this.#draft.errors.find(({ pointer }) => pointer === PROPER_TIME);
    const last = Number(refusal?.detail.split(' ').at(-1)) / unitOf(this.#draft.request, 'time');
    if (!(this.#time > last)) return;
    this.#draft.errors = [];
    this.#moveTo(END_MARGIN * last);
  }

  #load = oneAtATime(async () => {
    const fall = fallOf(this.#draft.request);
    // The picture is rejected for the same cause, and shows it.
    if (!isSame(fall, this.#loaded?.fall)) this.#loaded = await load(fall).catch(() => undefined);
    this.#show();
    if (!this.#loaded || !isSame(fall, fallOf(this.#draft.request))) return;
    const { timeline } = this.#loaded;
    const camera =
      this.#time > timeline.crossing && (await locate(fall, this.#draft.value(PROPER_TIME)).catch(() => {}));
    this.#innerRadius = camera ? camera.r / unitOf(fall, 'length') : undefined;
    this.#show();
  });

  #show() {
    this.#slider.disabled = !this.#loaded;
    const { context, frame } = resetCanvas(this.diagram);
    if (!this.#loaded) return this.facts.replaceChildren();
    const { timeline, paths } = this.#loaded;
    const time = this.#time;
    const position = timeline.positionAt(time);
    this.#slider.valueAsNumber = position;
    this.#slider.style.setProperty('--to', `${100 * position}%`);
    this.#slider.ariaValueText = inM(time);

    const radius = timeline.radiusAt(time) ?? this.#innerRadius;
    this.facts.replaceChildren(
      ...terms({
        'Your clock': `${short(time, 4)} M`,
        'You are': time > timeline.crossing ? 'Inside the horizon' : 'Outside the hole',
        Radius: radius !== undefined && inM(radius),
      }),
    );

    const passed = timeline.pointsUntil(time);
    const project = drawDiagram(context, frame, VIEWPOINT, {
      extent: paths.extent,
      spin: paths.spin,
      horizon: this.#draft.spacetime?.eventHorizon,
      disk: diskRadii(this.#draft),
      lines: [
        { points: timeline.pointsUntil(timeline.end), color: PATH_COLOR, width: 1, opacity: 0.4 },
        { points: passed, color: PATH_COLOR },
      ],
    });
    // The dot stays in sight behind the hole and inside it.
    const [x, y] = project(passed[passed.length - 1]);
    context.fillStyle = '#fff';
    context.beginPath();
    context.arc(frame.width / 2 + x, frame.height / 2 + y, 3.5, 0, 2 * Math.PI);
    context.fill();
  }
}
