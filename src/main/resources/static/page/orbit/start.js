// The controls of a start, which an orbit and a ride share.
import { choice } from '../panel/choices.js';
import { above, LENGTH, slider } from '../panel/slider.js';
import { isObject } from '../scene/pointers.js';
import { unitOf } from '../scene/units.js';

/** @import { Request } from '../api/types.js' */
/** @import { SliderSpec } from '../panel/slider.js' */
/** @import { Draft } from '../scene/draft.js' */

const RADIUS = { min: 1.5, max: 100, ...LENGTH };
const RATE = /** @type {const} */ ({ min: -0.1, max: 0.1, step: 0.0005, fallback: 0, dimension: 'rate' });
const SPEED = { min: -0.95, max: 0.95, step: 0.005, fallback: 0, unit: 'c' };
const LENGTHS = ['r', 'periapsis', 'apoapsis', 'impactParameter'];

/**
 * The way in which a start is given.
 * @param {Draft} draft
 * @param {string} start Its pointer.
 */
function formOf(draft, start) {
  if (!draft.has(start)) return undefined;
  return (
    ['elements', 'constants', 'impactParameter', 'velocity'].find((key) => draft.has(`${start}/${key}`)) ?? 'rates'
  );
}

/**
 * A start in the request's units.
 * @param {Request} start In geometric ones.
 * @param {Request} request
 * @returns {Request}
 */
export function inUnitsOf(start, request) {
  /** @type {(key: string, value: unknown) => unknown} */
  const convert = (key, value) => {
    if (key === 'elements' && isObject(value)) return inUnitsOf(value, request);
    return LENGTHS.includes(key) ? Number(value) * unitOf(request, 'length') : value;
  };
  return Object.fromEntries(Object.entries(start).map(([key, value]) => [key, convert(key, value)]));
}

/**
 * A choice among kinds of start, each of which is given in a way of its own.
 * @param {Draft} draft
 * @param {object} spec
 * @param {string} spec.pointer
 * @param {Record<string, {label: string, start: Request}>} spec.kinds By the way in which each is given.
 * @param {(start: Request) => void} spec.onStart
 * @param {() => boolean} [spec.when]
 */
export function startChoice(draft, { pointer, kinds, onStart, when }) {
  /** The starts that the user left, to go back to. @type {Map<string | undefined, unknown>} */
  const left = new Map();
  draft.addEventListener('open', () => left.clear());
  return choice(draft, {
    pointer,
    label: 'Kind of path',
    options: Object.fromEntries(Object.entries(kinds).map(([form, { label }]) => [form, label])),
    chosen: () => formOf(draft, pointer),
    choose(form) {
      left.set(formOf(draft, pointer), draft.value(pointer));
      const earlier = left.get(form);
      onStart(isObject(earlier) ? earlier : inUnitsOf(kinds[form].start, draft.request));
    },
    when,
  });
}

/**
 * The sliders of every way to give a start. Only those of the present one show.
 * @param {Draft} draft
 * @param {string} start Its pointer.
 */
export function startSliders(draft, start) {
  /** @param {string} name */
  function otherApsis(name) {
    const at = draft.number(`${start}/elements/${name}`, 'length');
    const reason = 'The nearest and the farthest point have met, so the radius stays the same.';
    return at ? { at, reason } : undefined;
  }
  const outside = () => ({ low: above(draft.spacetime?.eventHorizon, 'Nothing starts inside the event horizon') });
  /** By the ways that have them. @type {[string, SliderSpec][]} */
  const specs = [
    [
      'elements',
      {
        pointer: '/elements/periapsis',
        label: 'Nearest point',
        ...RADIUS,
        bounds: () => ({ high: otherApsis('apoapsis') }),
      },
    ],
    [
      'elements',
      {
        pointer: '/elements/apoapsis',
        label: 'Farthest point',
        ...RADIUS,
        bounds: () => ({ low: otherApsis('periapsis') }),
      },
    ],
    [
      'elements',
      { pointer: '/elements/inclination', label: 'Inclination', min: 0, max: 180, step: 1, fallback: 0, unit: '°' },
    ],
    [
      'impactParameter',
      { pointer: '/impactParameter', label: 'Impact parameter', min: -12, max: 12, step: 0.01, ...LENGTH },
    ],
    ['constants velocity rates', { pointer: '/r', label: 'Starting radius', ...RADIUS, bounds: outside }],
    ['constants', { pointer: '/constants/energy', label: 'Energy', min: 0.9, max: 2, step: 0.005, unit: 'mc²' }],
    [
      'constants',
      { pointer: '/constants/angularMomentum', label: 'Angular momentum', min: -12, max: 12, step: 0.02, fallback: 0 },
    ],
    ['velocity', { pointer: '/velocity/phi', label: 'Speed round the axis', ...SPEED }],
    ['velocity', { pointer: '/velocity/r', label: 'Speed outwards', ...SPEED }],
    ['velocity', { pointer: '/velocity/theta', label: 'Speed southwards', ...SPEED }],
    ['rates', { pointer: '/phiDot', label: 'Rate round the axis', ...RATE }],
    ['rates', { pointer: '/thetaDot', label: 'Rate southwards', ...RATE }],
  ];
  return specs.map(([forms, spec]) => {
    const when = () => forms.split(' ').includes(formOf(draft, start) ?? '');
    return slider(draft, { ...spec, pointer: start + spec.pointer, when });
  });
}
