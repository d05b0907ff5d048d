import { chips, enumWord } from '../panel/choices.js';
import { slider } from '../panel/slider.js';
import { valueAt } from '../scene/pointers.js';
import { METHODS } from './orbits.js';

/** @import { Section } from '../panel/panel.js' */
/** @import { SliderSpec } from '../panel/slider.js' */
/** @import { Draft } from '../scene/draft.js' */

const RADIUS = /** @type {const} */ ({ min: 1.5, max: 100, unit: 'M', dimension: 'length' });
const RATE = /** @type {const} */ ({ min: -0.1, max: 0.1, step: 0.0005, fallback: 0, dimension: 'rate' });

/** @type {(draft: Draft, pointer: string) => boolean} */
const has = (draft, pointer) => valueAt(draft.request, pointer) !== undefined;
/** @param {Draft} draft */
const byElements = (draft) => has(draft, '/start/elements') || !(has(draft, '/start') || has(draft, '/starts'));
/** @param {Draft} draft */
const byPlace = (draft) => has(draft, '/start') && !byElements(draft);
/** @param {Draft} draft */
const byRates = (draft) => byPlace(draft) && !has(draft, '/start/velocity');

/** @type {(draft: Draft, name: string) => import('../panel/slider.js').Bound | undefined} */
function boundAt(draft, name) {
  const at = draft.number(`/start/elements/${name}`, 'length');
  return at ? { at, reason: 'The nearest and the farthest point have met, so the radius stays the same.' } : undefined;
}

/** @type {SliderSpec[]} */
const START = [
  {
    pointer: '/start/elements/periapsis',
    label: 'Nearest point',
    ...RADIUS,
    when: byElements,
    bounds: (draft) => ({ high: boundAt(draft, 'apoapsis') }),
  },
  {
    pointer: '/start/elements/apoapsis',
    label: 'Farthest point',
    ...RADIUS,
    when: byElements,
    bounds: (draft) => ({ low: boundAt(draft, 'periapsis') }),
  },
  {
    pointer: '/start/elements/inclination',
    label: 'Inclination',
    min: 0,
    max: 180,
    step: 1,
    fallback: 0,
    unit: '°',
    when: byElements,
  },
  { pointer: '/start/r', label: 'Starting radius', ...RADIUS, when: byPlace },
  { pointer: '/start/phiDot', label: 'Rate round the axis', ...RATE, when: byRates },
  { pointer: '/start/thetaDot', label: 'Rate southwards', ...RATE, when: byRates },
  { pointer: '/duration', label: 'Duration', min: 20, max: 5000, unit: 'M', dimension: 'time' },
];

/**
 * @param {Draft} draft
 * @returns {Section}
 */
export function startSection(draft) {
  return { title: 'Orbit', open: true, fields: START.map((spec) => slider(draft, spec)) };
}

/**
 * @param {Draft} draft
 * @param {() => string[]} ran The methods of the last result, which is what `all` came to.
 * @returns {Section}
 */
export function methodSection(draft, ran) {
  const options = Object.fromEntries(Object.entries(METHODS).map(([method, { label }]) => [method, label]));
  function chosen() {
    const methods = [draft.value('/methods') ?? 'carter'].flat().map(enumWord);
    return methods.includes('all') ? ran() : methods;
  }
  const hasSteps = () => draft.value('/steps') !== undefined;
  return {
    title: 'Methods',
    open: true,
    fields: [
      chips(draft, { pointer: '/methods', label: 'Follow it by', options, chosen }),
      slider(draft, { pointer: '/steps', label: 'Fixed steps', min: 200, max: 200_000, when: hasSteps }),
    ],
  };
}
