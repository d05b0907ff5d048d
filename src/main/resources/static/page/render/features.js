import { enumWord, group } from '../panel/choices.js';
import { field } from '../panel/field.js';
import { valueAt } from '../scene/pointers.js';

/** @import { Draft } from '../scene/draft.js' */

const TYPES = { turbulence: 'Turbulence', spiral: 'Spiral', 'hot-spot': 'Hot spot' };

/** @param {unknown} feature */
const typeOf = (feature) => enumWord(valueAt(feature, '/type') ?? 'hot-spot');

/**
 * Adds a feature of a type with its defaults, or takes out all of that type.
 * @param {Draft} draft
 * @param {string} [scene] Where the scene stands in the request.
 */
export function featureChips(draft, scene = '') {
  const pointer = `${scene}/disk/features`;
  const label = 'In the gas';
  const { element, inputs } = group('checkbox', 'chips', label, TYPES);
  const features = () => [valueAt(draft.request, pointer) ?? []].flat();
  for (const input of inputs) {
    input.addEventListener('change', () => {
      const others = features().filter((feature) => typeOf(feature) !== input.value);
      const chosen = input.checked ? [...others, { type: input.value }] : others;
      draft.set({ [pointer]: chosen.length > 0 ? chosen : undefined });
    });
    draft.watch(() => (input.checked = features().map(typeOf).includes(input.value)));
  }
  const when = () => String(draft.value(`${scene}/disk/enabled`)) !== 'false';
  return field(draft, { pointer, label, when }, element, inputs);
}
