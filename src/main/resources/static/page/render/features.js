import { group } from '../panel/choices.js';
import { field } from '../panel/field.js';
import { enumWord, valueAt } from '../scene/pointers.js';

/** @import { Draft } from '../scene/draft.js' */

const TYPES = { turbulence: 'Turbulence', spiral: 'Spiral', 'hot-spot': 'Hot spot' };

/** @param {unknown} feature */
const typeOf = (feature) => enumWord(valueAt(feature, '/type') ?? 'hot-spot');

/**
 * Takes out all features of a type, and puts them back, or else one with its defaults.
 * @param {Draft} draft
 * @param {string} [scene] Where the scene stands in the request.
 */
export function featureChips(draft, scene = '') {
  const pointer = `${scene}/disk/features`;
  const label = 'In the gas';
  const { element, inputs } = group('checkbox', 'chips', label, TYPES);
  const features = () => [valueAt(draft.request, pointer) ?? []].flat();
  for (const input of inputs) {
    /** @type {unknown[]} */
    let removed = [];
    draft.addEventListener('open', () => (removed = []));
    input.addEventListener('change', () => {
      if (!input.checked) removed = features().filter((feature) => typeOf(feature) === input.value);
      const added = removed.length > 0 ? removed : [{ type: input.value }];
      const others = features().filter((feature) => typeOf(feature) !== input.value);
      const chosen = input.checked ? [...others, ...added] : others;
      draft.set({ [pointer]: chosen.length > 0 ? chosen : undefined });
    });
    draft.watch(() => (input.checked = features().map(typeOf).includes(input.value)));
  }
  const when = () => String(draft.value(`${scene}/disk/enabled`)) !== 'false';
  return field(draft, { pointer, label, when }, element, inputs);
}
