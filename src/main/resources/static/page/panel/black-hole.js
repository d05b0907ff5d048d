// The black hole itself, which every kind of job has.
import { el, terms } from '../ui/dom.js';
import { inM } from '../ui/numbers.js';
import { slider } from './slider.js';

/** @import { Draft } from '../scene/draft.js' */
/** @import { SliderSpec } from './slider.js' */

/** @type {SliderSpec} */
export const SPIN = { pointer: '/blackHole/spin', label: 'Spin', min: -1, max: 1, step: 0.002, fallback: 0 };

/** @type {SliderSpec[]} */
export const CHARGE_AND_LAMBDA = [
  { pointer: '/blackHole/charge', label: 'Charge', min: 0, max: 1, step: 0.01, fallback: 0 },
  {
    pointer: '/blackHole/cosmologicalConstant',
    label: 'Dark energy, Λ',
    min: -6e-4,
    max: 6e-4,
    step: 1e-5,
    fallback: 0,
    unit: 'M⁻²',
    dimension: 'curvature',
  },
];

/**
 * All but the spin, which each view keeps in sight.
 * @param {Draft} draft
 * @param {SliderSpec[]} [more]
 * @returns {import('./panel.js').Section}
 */
export function holeSection(draft, more = []) {
  return { title: 'Black hole', fields: [...more, ...CHARGE_AND_LAMBDA].map((spec) => slider(draft, spec)) };
}

/**
 * The horizons and the innermost stable orbit, as they change.
 * @param {Draft} draft
 */
export function spacetimeFacts(draft) {
  const list = el('dl', { class: 'facts', 'aria-label': 'The spacetime' });
  /** @type {Draft['spacetime']} */
  let shown;
  draft.watch(() => {
    if (draft.spacetime === shown) return;
    shown = draft.spacetime;
    if (!shown) return list.replaceChildren();
    const { innerHorizon, eventHorizon, cosmologicalHorizon, isco } = shown;
    list.replaceChildren(
      ...terms({
        'Event horizon': eventHorizon ? inM(eventHorizon) : 'None: a naked singularity',
        'Inner horizon': !!innerHorizon && inM(innerHorizon),
        'Last stable orbit (ISCO)': isco ? inM(isco) : 'None',
        'Cosmological horizon': !!cosmologicalHorizon && inM(cosmologicalHorizon),
      }),
    );
  });
  return list;
}
