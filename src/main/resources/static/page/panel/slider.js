import { valueAt } from '../scene/pointers.js';
import { unitOf } from '../scene/units.js';
import { button, el, newId } from '../ui/dom.js';
import { clamp, inM, round, short } from '../ui/numbers.js';
import { field } from './field.js';

/** @import { Draft } from '../scene/draft.js' */

/** @typedef {{at: number, reason: string}} Bound A value that physics does not let the slider pass. */

/**
 * @typedef {object} Scale In geometric units.
 * @property {number} min
 * @property {number} max
 * @property {number} [step] Without one, the scale is logarithmic.
 * @property {number} [fallback] The default, where that is a constant.
 * @property {{text: string, at: number}} [unset] What it means, and where the slider stands, when there is no value.
 * @property {string} [unit]
 * @property {number} [multiple] The size of that unit in the request, such as 1e9 for GHz.
 * @property {number} [digits] Those that a default shows.
 * @property {import('../scene/units.js').Dimension} [dimension]
 * @property {(draft: Draft) => {low?: Bound, high?: Bound}} [bounds]
 */

/** @typedef {import('./field.js').FieldSpec & Scale} SliderSpec */

const LOG_POSITIONS = 200;
/** How far short of a boundary a slider stops. */
const MARGIN = 1.02;

export const LENGTH = /** @type {const} */ ({ unit: 'M', dimension: 'length' });

/** @type {(radius: number | undefined, reason: string) => Bound | undefined} */
export const above = (radius, reason) =>
  radius ? { at: radius * MARGIN, reason: `${reason}, at ${inM(radius)}.` } : undefined;
/** @type {typeof above} */
export const below = (radius, reason) =>
  radius ? { at: radius / MARGIN, reason: `${reason}, at ${inM(radius)}.` } : undefined;

/** @type {(draft: Draft, scale: Scale) => number} */
const sizeOfUnit = (draft, { dimension, multiple = 1 }) => multiple * unitOf(draft.request, dimension);

/**
 * Moves a value as far towards the wanted one as physics allows, and says why if that is not all the way.
 * @param {Draft} draft
 * @param {SliderSpec} spec
 * @param {number} wanted
 */
export function slide(draft, spec, wanted) {
  const { low, high } = spec.bounds?.(draft) ?? {};
  const bound = low && wanted < low.at ? low : high && wanted > high.at ? high : undefined;
  const value = bound ? round(bound.at, 5) : wanted;
  draft.set(
    { [spec.pointer]: round(value * sizeOfUnit(draft, spec), 12) },
    bound && { pointer: spec.pointer, detail: bound.reason },
  );
}

/**
 * Keeps the whole text selected if it was, or digits typed next would be appended to a default that has just come.
 * @param {HTMLInputElement} box
 * @param {string} text
 */
function setValue(box, text) {
  const selected = document.activeElement === box && box.selectionStart === 0 && box.selectionEnd === box.value.length;
  box.value = text;
  if (selected) box.select();
}

/**
 * A slider, with a box in which any number can be typed.
 * @param {Draft} draft
 * @param {SliderSpec} spec
 */
export function slider(draft, spec) {
  const { pointer, label, min, max, step, unit = '', unset, digits = 3 } = spec;
  const track = step ? { min, max, step } : { min: 0, max: LOG_POSITIONS, step: 1 };
  /** @param {number} position */
  const valueOf = (position) => (step ? position : round(min * (max / min) ** (position / LOG_POSITIONS), 3));
  /** @param {number} value */
  const positionOf = (value) =>
    step ? value : (LOG_POSITIONS * Math.log(Math.max(min, value) / min)) / Math.log(max / min);
  /** @param {number} position */
  const percent = (position) => `${clamp((100 * (position - track.min)) / (track.max - track.min), 0, 100)}%`;

  const range = el('input', { type: 'range', id: newId(), ...track });
  const box = el('input', {
    type: 'text',
    'aria-label': `${label}, as a number`,
    placeholder: unset?.text ?? 'auto',
    size: 1,
  });
  const reset = button('Reset', () => draft.set({ [pointer]: undefined }), {
    class: 'reset',
    'aria-label': `Reset ${label}`,
  });

  range.addEventListener('input', () => slide(draft, spec, valueOf(range.valueAsNumber)));
  let typing = false;
  box.addEventListener('input', () => (typing = true));
  box.addEventListener('blur', () => (typing = false));
  box.addEventListener('change', () => {
    typing = false;
    const text = box.value.trim().replace('−', '-');
    const number = Number(text) * sizeOfUnit(draft, spec);
    // What is no number is sent as it is, and the service says what is wrong with it.
    draft.set({ [pointer]: text === '' ? undefined : Number.isFinite(number) ? number : text });
  });

  draft.watch(() => {
    const given = valueAt(draft.request, pointer);
    const number = draft.number(pointer);
    const value = number === undefined ? spec.fallback : number / sizeOfUnit(draft, spec);
    const text =
      typeof given === 'string' ? given : value === undefined ? '' : short(value, given === undefined ? digits : 7);
    if (!typing) setValue(box, text);
    box.style.setProperty('--characters', String(text.length));
    box.classList.toggle('default', given === undefined);
    reset.hidden = given === undefined;

    const position = positionOf(value ?? unset?.at ?? min);
    range.valueAsNumber = position;
    range.ariaValueText = text ? `${text} ${unit}` : box.placeholder;
    const origin = step ? clamp(0, min, max) : 0;
    range.style.setProperty('--from', percent(Math.min(origin, position)));
    range.style.setProperty('--to', percent(Math.max(origin, position)));
  });

  const head = el('div', { class: 'head' }, el('label', { for: range.id }, label), reset, box, el('span', {}, unit));
  return field(draft, spec, el('div', { class: 'slider' }, head, range), [range, box]);
}
