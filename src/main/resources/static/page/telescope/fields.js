import { SPIN } from '../panel/black-hole.js';
import { choice, switchControl, toggle } from '../panel/choices.js';
import { slider } from '../panel/slider.js';
import { HALF_WIDTH, INCLINATION } from '../render/camera.js';
import { subringChoice } from '../render/disk.js';
import { enumWord, numberAt } from '../scene/pointers.js';
import { el } from '../ui/dom.js';
import { FLOW, SPIRAL_FIELD, TARGETS } from './targets.js';

/** @import { Section } from '../panel/panel.js' */
/** @import { SliderSpec } from '../panel/slider.js' */
/** @import { Draft } from '../scene/draft.js' */

const BEAM = '/observation/beam';
/** In µas: what the Event Horizon Telescope resolves at 230 GHz. */
const EHT_BEAM = 20;
const SHARE = { min: 0, max: 1, step: 0.01 };

/** @param {Draft} draft */
const isFlow = (draft) => draft.has('/plasma') && enumWord(draft.value('/plasma/model') ?? 'riaf') === 'riaf';

/** @type {SliderSpec} */
const FREQUENCY = {
  pointer: '/observation/frequency',
  label: 'Frequency',
  min: 43,
  max: 1000,
  fallback: 230,
  unit: 'GHz',
  multiple: 1e9,
};

/** @type {SliderSpec[]} */
const HOLE = [
  { pointer: '/blackHole/mass', label: 'Mass', min: 1, max: 10_000, unit: 'million Suns', multiple: 1e6 },
  {
    pointer: '/observation/distance',
    label: 'Distance',
    min: 1,
    max: 100_000,
    fallback: 8.277,
    unit: 'kpc',
    multiple: 1e3,
    digits: 4,
  },
  { pointer: '/blackHole/charge', label: 'Charge', ...SHARE, fallback: 0 },
  { pointer: '/camera/roll', label: 'Spin axis, east of north', min: -180, max: 180, step: 1, fallback: 0, unit: '°' },
];

/** @type {SliderSpec[]} */
const GAS = [
  {
    pointer: '/plasma/density',
    label: 'Density',
    min: 1e4,
    max: 1e9,
    unit: 'cm⁻³',
    when: (draft) => !draft.has('/plasma/flux'),
  },
  {
    pointer: '/plasma/flux',
    label: 'Flux to match',
    min: 0.05,
    max: 10,
    unit: 'Jy',
    when: (draft) => draft.has('/plasma/flux'),
  },
  { pointer: '/plasma/temperature', label: 'Temperature', min: 2e10, max: 1e12, unit: 'K' },
  { pointer: '/plasma/thickness', label: 'Thickness', min: 0.05, max: 1, step: 0.01 },
  { pointer: '/plasma/beta', label: 'Gas over magnetic pressure', min: 0.1, max: 100 },
  { pointer: '/plasma/rotation', label: 'Rotation', ...SHARE },
  { pointer: '/plasma/infall', label: 'Infall', ...SHARE },
];

/**
 * @param {Draft} draft
 * @returns {Section[]}
 */
export function telescopeSections(draft) {
  /** @param {SliderSpec[]} specs */
  const sliders = (...specs) => specs.map((spec) => slider(draft, spec));
  const polarization = toggle(draft, { pointer: '/observation/polarization', label: 'Polarisation', fallback: false });
  const flow = GAS.map((spec) => ({ ...spec, when: () => isFlow(draft) && spec.when?.(draft) !== false }));
  const colorMaps = { afmhot: 'Hot', inferno: 'Inferno', viridis: 'Viridis', gray: 'Grey' };
  const stretches = { linear: 'Linear', sqrt: 'Square root', log: 'Logarithm' };
  return [
    { fields: [targetChoice(draft), ...sliders(SPIN, INCLINATION, FREQUENCY), beamSwitch(draft), polarization] },
    { title: 'Black hole', fields: sliders(...HOLE) },
    { title: 'Plasma', fields: [...sliders(...flow), fieldChoice(draft)] },
    {
      title: 'Picture',
      fields: [
        ...sliders(HALF_WIDTH, {
          pointer: BEAM,
          label: 'Width of the beam',
          min: 2,
          max: 60,
          unit: 'µas',
          when: () => draft.has(BEAM),
        }),
        choice(draft, { pointer: '/image/colorMap', label: 'Colours', options: colorMaps, fallback: 'afmhot' }),
        choice(draft, { pointer: '/image/stretch', label: 'Scale', options: stretches, fallback: 'linear' }),
        subringChoice(draft),
      ],
    },
  ];
}

/** @param {Draft} draft */
function targetChoice(draft) {
  const names = Object.keys(TARGETS);
  const distance = '/observation/distance';
  /** @param {string} name */
  const isAtItsDistance = (name) =>
    Math.abs(Number(draft.value(distance)) / Number(TARGETS[name][distance]) - 1) < 0.02;
  return choice(draft, {
    pointer: '/observation',
    exact: true,
    label: 'Source',
    options: Object.fromEntries(names.map((name) => [name, name])),
    chosen: () => names.find(isAtItsDistance),
    choose: (name) =>
      draft.set({
        ...(isFlow(draft) ? { '/plasma/flux': undefined } : { '/plasma': FLOW, '/disk': undefined }),
        ...TARGETS[name],
      }),
  });
}

/** @param {Draft} draft */
function beamSwitch(draft) {
  /** @type {unknown} */
  let width = EHT_BEAM;
  const label = 'Blur by the telescope’s beam';
  const { element, input } = switchControl(label, (on) => {
    width = draft.value(BEAM) ?? width;
    draft.set({ [BEAM]: on ? width : undefined });
  });
  draft.watch(() => (input.checked = draft.has(BEAM)));
  // Its messages stand beside the beam's width.
  return el('div', { class: 'field' }, element);
}

/** @param {Draft} draft */
function fieldChoice(draft) {
  const pointer = '/plasma/field';
  const options = { spiral: 'Spiral', toroidal: 'Toroidal', radial: 'Radial', vertical: 'Vertical' };
  function chosen() {
    const parts = Object.keys(options).filter((part) => numberAt(draft.value(pointer), `/${part}`));
    return parts.length > 1 ? 'spiral' : (parts[0] ?? 'toroidal');
  }
  /** @param {string} part */
  const choose = (part) => draft.set({ [pointer]: part === 'spiral' ? SPIRAL_FIELD : { [part]: 1 } });
  return choice(draft, { pointer, label: 'Magnetic field', options, chosen, choose, when: isFlow });
}
