import { chips, choice } from '../panel/choices.js';
import { slider } from '../panel/slider.js';
import { enumWord } from '../scene/pointers.js';
import { METHODS } from './paths.js';
import { inUnitsOf, startChoice, startSliders } from './start.js';

/** @import { Request } from '../api/types.js' */
/** @import { Section } from '../panel/panel.js' */
/** @import { Draft } from '../scene/draft.js' */

export const MASSIVE_STARTS = {
  elements: { label: 'Orbit', start: { elements: { periapsis: 8, apoapsis: 20, inclination: 40 } } },
  constants: { label: 'Fly-by', start: { r: 30, constants: { energy: 1.05, angularMomentum: 4.6, carter: 0 } } },
  velocity: { label: 'Plunge', start: { r: 12, velocity: { phi: 0.16 } } },
};
const PHOTON_STARTS = {
  impactParameter: { label: 'From afar', start: { impactParameter: 5.5 } },
  velocity: { label: 'From a place', start: { r: 6, velocity: { r: -0.6, phi: 0.8 } } },
};

/** @param {Draft} draft */
export const isPhoton = (draft) => enumWord(draft.value('/particle/kind')) === 'photon';

/**
 * What moves, and how it starts.
 * @param {Draft} draft
 */
export function pathFields(draft) {
  /** @type {(start: Request, values?: Request) => void} */
  const onStart = (start, values) =>
    draft.set({ '/start': start, '/starts': undefined, '/duration': undefined, ...values });
  /** @param {string} kind */
  function choose(kind) {
    const { start } = kind === 'photon' ? PHOTON_STARTS.impactParameter : MASSIVE_STARTS.elements;
    onStart(inUnitsOf(start, draft.request), { '/particle': kind === 'photon' ? { kind } : undefined });
  }
  const options = { massive: 'Matter', photon: 'Light' };
  return [
    choice(draft, { pointer: '/particle/kind', label: 'Particle', options, fallback: 'massive', choose }),
    startChoice(draft, { pointer: '/start', kinds: MASSIVE_STARTS, onStart, when: () => !isPhoton(draft) }),
    startChoice(draft, { pointer: '/start', kinds: PHOTON_STARTS, onStart, when: () => isPhoton(draft) }),
    ...startSliders(draft, '/start'),
  ];
}

/**
 * @param {Draft} draft
 * @param {() => string[]} ran The methods of the last result, which is what `all` came to.
 * @param {HTMLElement} driftSwitch
 * @returns {Section}
 */
export function methodSection(draft, ran, driftSwitch) {
  const options = Object.fromEntries(Object.entries(METHODS).map(([method, { label }]) => [method, label]));
  function chosen() {
    const methods = [draft.value('/methods') ?? 'carter'].flat().map(enumWord);
    return methods.includes('all') ? ran() : methods;
  }
  const hasSteps = () => draft.value('/steps') !== undefined;
  return {
    title: 'Duration and methods',
    fields: [
      slider(draft, { pointer: '/duration', label: 'Duration', min: 20, max: 5000, unit: 'M', dimension: 'time' }),
      chips(draft, { pointer: '/methods', label: 'Methods', options, chosen }),
      slider(draft, { pointer: '/steps', label: 'Fixed steps', min: 200, max: 200_000, digits: 7, when: hasSteps }),
      driftSwitch,
    ],
  };
}
