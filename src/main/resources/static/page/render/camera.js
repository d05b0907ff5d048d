import { choice } from '../panel/choices.js';
import { above, below, LENGTH, slide, slider } from '../panel/slider.js';
import { enumWord } from '../scene/pointers.js';
import { unitOf } from '../scene/units.js';
import { toast } from '../ui/notices.js';
import { clamp, round, wrapDegrees } from '../ui/numbers.js';
import { EXPOSURE } from './image.js';
import { PROJECTION_ASPECTS } from './sizes.js';

/** @import { SliderSpec } from '../panel/slider.js' */
/** @import { Draft } from '../scene/draft.js' */

const PROJECTION = '/camera/projection';
const MAX_DISTANCE = 1e12;

/**
 * The camera's defaults frame the disk, so they would undo much of what a drag does.
 * @type {import('../scene/draft.js').Pins}
 */
export const FRAMING = {
  fields: ['/camera/distance', '/camera/fov', '/camera/halfWidth'],
  releasedBy: [PROJECTION, '/camera/ride', '/units', '/plasma', '/observation'],
};

/** @param {Draft} draft */
export const projectionOf = (draft) => enumWord(draft.value(PROJECTION) ?? 'perspective');
/** @param {Draft} draft */
const isAtInfinity = (draft) => projectionOf(draft) === 'bardeen';

/** @type {SliderSpec} */
export const INCLINATION = {
  pointer: '/camera/inclination',
  label: 'Inclination',
  min: 0,
  max: 180,
  step: 0.5,
  fallback: 80,
  unit: '°',
};

/** @type {SliderSpec} */
const DISTANCE = {
  pointer: '/camera/distance',
  label: 'Distance',
  min: 1,
  max: 1000,
  ...LENGTH,
  when: (draft) => !isAtInfinity(draft),
  bounds: ({ spacetime }) => ({
    low: above(spacetime?.eventHorizon, 'No camera can hover inside the event horizon'),
    high: below(spacetime?.cosmologicalHorizon, 'No camera can hover beyond the cosmological horizon'),
  }),
};

/** @type {SliderSpec} */
export const FIELD_OF_VIEW = {
  pointer: '/camera/fov',
  label: 'Field of view',
  min: 1,
  max: 360,
  unit: '°',
  when: (draft) => ['perspective', 'fisheye'].includes(projectionOf(draft)),
  bounds: (draft) => ({
    high: projectionOf(draft) === 'fisheye' ? undefined : { at: 170, reason: 'For a wider view, choose Dome or 360°.' },
  }),
};

/** @type {SliderSpec} */
export const HALF_WIDTH = {
  pointer: '/camera/halfWidth',
  label: 'Half width',
  min: 1,
  max: 100,
  ...LENGTH,
  when: isAtInfinity,
};

/**
 * @param {Draft} draft
 * @returns {import('../panel/panel.js').Section}
 */
export function cameraSection(draft) {
  const azimuth = {
    pointer: '/camera/azimuth',
    label: 'Azimuth',
    min: -180,
    max: 180,
    step: 1,
    fallback: 0,
    unit: '°',
  };
  const sliders = [azimuth, DISTANCE, FIELD_OF_VIEW, HALF_WIDTH, EXPOSURE];
  return { title: 'Camera', fields: [projectionChoice(draft), ...sliders.map((spec) => slider(draft, spec))] };
}

/**
 * Each projection has a framing of its own, which is back when the user returns to it.
 * @param {Draft} draft
 */
export function projectionChoice(draft, { atInfinity = true } = {}) {
  const options = { perspective: 'Flat', fisheye: 'Dome', equirectangular: '360°' };
  const framing = ['/camera/fov', '/camera/halfWidth', '/camera/center', '/sky/mapping'];
  const place = ['/camera/distance', '/camera/yaw', '/camera/pitch'];
  const size = ['/image/width', '/image/height'];
  /** What each projection had when it was left. @type {Map<string, Record<string, unknown>>} */
  const left = new Map();
  draft.addEventListener('open', () => left.clear());

  /** @param {string} next */
  function choose(next) {
    const last = projectionOf(draft);
    const given = [...framing, ...place, ...size].filter((pointer) => draft.has(pointer));
    left.set(last, Object.fromEntries(given.map((pointer) => [pointer, draft.value(pointer)])));
    const replaced = [
      ...framing,
      ...([last, next].includes('bardeen') ? place : []),
      ...(PROJECTION_ASPECTS[last] === PROJECTION_ASPECTS[next] ? [] : size),
    ];
    const values = Object.fromEntries(replaced.map((pointer) => [pointer, left.get(next)?.[pointer]]));
    draft.set({ [PROJECTION]: next, ...values });
  }
  return choice(draft, {
    pointer: PROJECTION,
    label: 'Projection',
    options: atInfinity ? { ...options, bardeen: 'From afar' } : options,
    fallback: 'perspective',
    choose,
  });
}

/**
 * Moves the request's camera, so that the hole seems to turn with the pointer.
 * @param {Draft} draft
 * @returns {import('../ui/gestures.js').GestureHandler}
 */
export function cameraGestures(draft) {
  return {
    rotate(right, down) {
      const inclination = (draft.number('/camera/inclination') ?? 80) - down;
      draft.set({
        '/camera/inclination': Number(clamp(inclination, 0, 180).toFixed(2)),
        '/camera/azimuth': wrapDegrees((draft.number('/camera/azimuth') ?? 0) - right),
      });
    },
    zoom(factor) {
      // Bardeen's screen stands at infinity, and has only a width.
      const halfWidth = draft.number(HALF_WIDTH.pointer, 'length');
      const distance = draft.number(DISTANCE.pointer, 'length');
      if (isAtInfinity(draft)) {
        if (halfWidth)
          draft.set({ [HALF_WIDTH.pointer]: round(halfWidth * factor * unitOf(draft.request, 'length'), 4) });
      } else if (distance) {
        slide(draft, DISTANCE, Math.min(MAX_DISTANCE, round(distance * factor, 4)));
        if (draft.clamped) toast(draft.clamped.detail);
      }
    },
  };
}
