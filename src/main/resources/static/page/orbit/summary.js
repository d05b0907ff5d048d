import { el, terms } from '../ui/dom.js';
import { short } from '../ui/numbers.js';

/** @type {Record<string, string | undefined>} */
const ENDS = {
  horizon: 'Falls into the hole',
  'cosmological-horizon': 'Leaves by the cosmological horizon',
  singularity: 'Hits the singularity',
  escaped: 'Escapes',
  diverged: 'Is lost by its method',
};

/** What stands beside a path: its effective potential, its constants and its end. */
export class Summary {
  #potential = el('img', {
    class: 'paper',
    alt: 'The effective potential, with the energy of the path and its turning points',
  });
  #facts = el('dl');
  element = el('section', { class: 'summary', 'aria-label': 'The path', hidden: '' }, this.#potential, this.#facts);

  /** @param {import('./paths.js').Paths} paths */
  show({ runs, potential }) {
    this.element.hidden = runs.some(({ start }) => start > 0);
    URL.revokeObjectURL(this.#potential.src);
    this.#potential.hidden = !potential;
    if (potential) this.#potential.src = URL.createObjectURL(potential);

    const [{ end, constants, deflection, frequencies }] = runs;
    const isBent = deflection !== undefined;
    this.#facts.replaceChildren(
      ...terms({
        Fate: ENDS[end] ?? (isBent ? 'Flies past' : !!frequencies && 'Stays bound'),
        'Bent by': isBent && `${short((180 * deflection) / Math.PI, 4)}°`,
        Energy: constants && short(constants.energy, 4),
        'Angular momentum': constants && short(constants.angularMomentum, 4),
      }),
    );
  }
}
