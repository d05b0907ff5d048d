import { enumWord } from '../scene/pointers.js';
import { el, newId } from '../ui/dom.js';
import { field } from './field.js';

/** @import { Draft } from '../scene/draft.js' */
/** @import { FieldSpec } from './field.js' */

/**
 * @typedef {object} ChoiceSpec
 * @property {Record<string, string>} options
 * @property {string} [fallback]
 * @property {() => string | undefined} [chosen] Where the choice is not simply the field's value.
 * @property {(value: string) => void} [choose]
 */

/**
 * One of a few values, side by side.
 * @param {Draft} draft
 * @param {FieldSpec & ChoiceSpec} spec
 */
export function choice(draft, spec) {
  const { element, inputs } = group('radio', 'segments', spec.label, spec.options);
  const choose = spec.choose ?? ((value) => draft.set({ [spec.pointer]: value }));
  function show() {
    const chosen = spec.chosen ? spec.chosen() : enumWord(draft.value(spec.pointer) ?? spec.fallback);
    inputs.forEach((input) => (input.checked = input.value === chosen));
  }
  inputs.forEach((input) => input.addEventListener('change', () => choose(input.value)));
  // A choice may come to nothing, as when a dialog that it opens is cancelled.
  element.addEventListener('change', show);
  draft.watch(show);
  return field(draft, spec, element, inputs);
}

/**
 * Any of some values.
 * @param {Draft} draft
 * @param {FieldSpec & {options: Record<string, string>, chosen: () => string[]}} spec
 */
export function chips(draft, spec) {
  const { element, inputs } = group('checkbox', 'chips', spec.label, spec.options);
  element.addEventListener('change', () =>
    draft.set({ [spec.pointer]: inputs.filter((input) => input.checked).map((input) => input.value) }),
  );
  draft.watch(() => inputs.forEach((input) => (input.checked = spec.chosen().includes(input.value))));
  return field(draft, spec, element, inputs);
}

/**
 * A switch for a field that is true or false.
 * @param {Draft} draft
 * @param {FieldSpec & {fallback: boolean}} spec
 */
export function toggle(draft, spec) {
  const { element, input } = switchControl(spec.label, (on) => draft.set({ [spec.pointer]: on }));
  draft.watch(() => (input.checked = String(draft.value(spec.pointer) ?? spec.fallback) === 'true'));
  return field(draft, spec, el('div', {}, element), [input]);
}

/**
 * @param {string} label
 * @param {(on: boolean) => void} onChange
 */
export function switchControl(label, onChange) {
  const input = el('input', { type: 'checkbox', role: 'switch' });
  input.addEventListener('change', () => onChange(input.checked));
  return { element: el('label', { class: 'switch' }, label, input), input };
}

/**
 * @param {'radio' | 'checkbox'} type
 * @param {'segments' | 'chips'} variant
 * @param {string} legend
 * @param {Record<string, string>} options Labels by value.
 */
export function group(type, variant, legend, options) {
  const name = newId();
  const inputs = Object.keys(options).map((value) => el('input', { type, name, value }));
  const labels = inputs.map((input) => el('label', {}, input, options[input.value]));
  return { element: el('fieldset', {}, el('legend', {}, legend), el('div', { class: variant }, ...labels)), inputs };
}
