import { choice, toggle } from '../panel/choices.js';
import { slider } from '../panel/slider.js';
import { valueAt } from '../scene/pointers.js';
import { inM } from '../ui/numbers.js';
import { featureChips } from './features.js';

/** @import { Section } from '../panel/panel.js' */
/** @import { SliderSpec, Bound } from '../panel/slider.js' */
/** @import { Draft } from '../scene/draft.js' */

/** How far short of a boundary a slider stops. */
const MARGIN = 1.02;
const LENGTH = /** @type {const} */ ({ unit: 'M', dimension: 'length' });

/** @type {(radius: number | undefined, reason: string) => Bound | undefined} */
const above = (radius, reason) =>
  radius ? { at: radius * MARGIN, reason: `${reason}, at ${inM(radius)}.` } : undefined;
/** @type {typeof above} */
const below = (radius, reason) =>
  radius ? { at: radius / MARGIN, reason: `${reason}, at ${inM(radius)}.` } : undefined;

/** @param {Draft} draft */
export const hasDisk = (draft) => String(draft.value('/disk/enabled')) !== 'false';
/** @type {(pointer: string) => (draft: Draft) => boolean} */
const applies = (pointer) => (draft) => !draft.resolved || draft.value(pointer) !== undefined;

/** @type {SliderSpec} */
export const DISTANCE = {
  pointer: '/camera/distance',
  label: 'Distance',
  min: 1,
  max: 1000,
  ...LENGTH,
  when: (draft) => draft.value('/camera/projection') !== 'bardeen',
  bounds: ({ spacetime }) => ({
    low: above(spacetime?.eventHorizon, 'No camera can hover inside the event horizon'),
    high: below(spacetime?.cosmologicalHorizon, 'No camera can hover beyond the cosmological horizon'),
  }),
};

/** @type {SliderSpec[]} */
const CAMERA = [
  { pointer: '/camera/inclination', label: 'Inclination', min: 0, max: 180, step: 0.5, fallback: 80, unit: '°' },
  { pointer: '/camera/azimuth', label: 'Azimuth', min: -180, max: 180, step: 1, fallback: 0, unit: '°' },
  DISTANCE,
  { pointer: '/camera/fov', label: 'Field of view', min: 1, max: 170, unit: '°', when: applies('/camera/fov') },
  { pointer: '/image/exposure', label: 'Exposure', min: -4, max: 4, step: 0.1, fallback: 0, unit: 'EV' },
];

/** @type {SliderSpec[]} */
const DISK = [
  {
    pointer: '/disk/innerRadius',
    label: 'Inner edge',
    min: 1,
    max: 30,
    ...LENGTH,
    bounds: (draft) => ({
      low: above(draft.spacetime?.diskRange?.min, 'Gas cannot circle inside the last circular orbit'),
      high: below(draft.number('/disk/outerRadius', 'length'), 'The inner edge must stay inside the outer one'),
    }),
  },
  {
    pointer: '/disk/outerRadius',
    label: 'Outer edge',
    min: 2,
    max: 100,
    ...LENGTH,
    bounds: (draft) => ({
      low: above(draft.number('/disk/innerRadius', 'length'), 'The outer edge must stay outside the inner one'),
      high: below(draft.spacetime?.diskRange?.max, 'Gas cannot circle beyond the farthest circular orbit'),
    }),
  },
  {
    pointer: '/disk/temperature/peak',
    label: 'Peak temperature',
    min: 1500,
    max: 40000,
    unit: 'K',
    when: applies('/disk/temperature/peak'),
  },
];

/** @type {SliderSpec} */
const TIME = {
  pointer: '/time',
  label: 'Time',
  min: 0,
  max: 500,
  step: 1,
  fallback: 0,
  unit: 'M',
  dimension: 'time',
  when: (draft) => hasDisk(draft) && valueAt(draft.request, '/disk/features') !== undefined,
};

/**
 * @param {Draft} draft
 * @returns {Section}
 */
export function diskSection(draft) {
  const colors = { blackbody: 'True colour', redshift: 'Redshift', plain: 'Plain' };
  return {
    title: 'Disk',
    open: true,
    fields: [
      toggle(draft, { pointer: '/disk/enabled', label: 'Glowing gas' }),
      ...DISK.map((spec) => slider(draft, { ...spec, when: () => hasDisk(draft) && spec.when?.(draft) !== false })),
      choice(draft, { pointer: '/disk/color', label: 'Colour', options: colors, fallback: 'blackbody', when: hasDisk }),
      featureChips(draft),
      slider(draft, TIME),
    ],
  };
}

/**
 * @param {Draft} draft
 * @returns {Section}
 */
export function cameraSection(draft) {
  return { title: 'Camera', fields: CAMERA.map((spec) => slider(draft, spec)) };
}
