import { choice, toggle } from '../panel/choices.js';
import { above, below, LENGTH, slider } from '../panel/slider.js';
import { featureChips } from './features.js';

/** @import { SliderSpec } from '../panel/slider.js' */
/** @import { Draft } from '../scene/draft.js' */

/** @param {Draft} draft */
export const hasDisk = (draft) => String(draft.value('/disk/enabled')) !== 'false';

/**
 * Its inner and outer radius in M, if there is one.
 * @param {Draft} draft
 */
export function diskRadii(draft) {
  const [inner, outer] = ['inner', 'outer'].map((edge) => draft.number(`/disk/${edge}Radius`, 'length'));
  return hasDisk(draft) && inner && outer ? [inner, outer] : undefined;
}

/** @type {SliderSpec[]} */
const SHAPE = [
  {
    pointer: '/disk/innerRadius',
    label: 'Inner edge',
    min: 1,
    max: 30,
    ...LENGTH,
    bounds: (draft) => ({
      low: draft.value('/disk/plunging')
        ? above(draft.spacetime?.eventHorizon, 'No light leaves the event horizon')
        : above(draft.spacetime?.diskRange?.min, 'Gas cannot circle inside the last circular orbit'),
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
  { pointer: '/disk/opticalDepth', label: 'Optical depth', min: 0.02, max: 20, unset: { text: 'opaque', at: 20 } },
  { pointer: '/disk/fade', label: 'Fading rim', min: 0, max: 1, step: 0.01, fallback: 0 },
  {
    pointer: '/disk/temperature/peak',
    label: 'Peak temperature',
    min: 1500,
    max: 40000,
    unit: 'K',
    when: (draft) => !draft.resolved || draft.value('/disk/temperature/peak') !== undefined,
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
  when: (draft) => hasDisk(draft) && (draft.has('/disk/features') || !!draft.value('/disk/filaments')),
};

/**
 * @param {Draft} draft
 * @returns {import('../panel/panel.js').Section}
 */
export function diskSection(draft) {
  const colors = { blackbody: 'True colour', redshift: 'Redshift', plain: 'Orange' };
  return {
    title: 'Disk',
    fields: [
      toggle(draft, { pointer: '/disk/enabled', label: 'Glowing gas', fallback: true }),
      ...SHAPE.map((spec) => slider(draft, { ...spec, when: () => hasDisk(draft) && spec.when?.(draft) !== false })),
      choice(draft, { pointer: '/disk/color', label: 'Colour', options: colors, fallback: 'blackbody', when: hasDisk }),
      subringChoice(draft, hasDisk),
      featureChips(draft),
      slider(draft, TIME),
    ],
  };
}

/**
 * @param {Draft} draft
 * @param {(draft: Draft) => boolean} [when]
 */
export function subringChoice(draft, when) {
  return choice(draft, {
    pointer: '/subring',
    label: 'Subring, by half turns round the hole',
    // A key that is a number would come first.
    options: { all: 'All', n0: 'Direct', n1: 'First', n2: 'Second' },
    chosen: () => (draft.has('/subring') ? `n${draft.value('/subring')}` : 'all'),
    choose: (value) => draft.set({ '/subring': value === 'all' ? undefined : Number(value.slice(1)) }),
    when,
  });
}
