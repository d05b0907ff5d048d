import { el, newId, setText } from '../ui/dom.js';
import { controlFor, reword } from './messages.js';

/** @import { FieldMessage } from '../api/types.js' */
/** @import { Draft } from '../scene/draft.js' */

/**
 * @typedef {object} Field A control of the panel.
 * @property {HTMLElement} element
 * @property {(pointer: string) => boolean} shows Whether a message on that pointer appears beside it.
 */

/**
 * @typedef {object} FieldSpec
 * @property {string} pointer
 * @property {string} label
 * @property {boolean} [exact] Whether it has nothing to do with the fields that its own holds.
 * @property {Record<string, string>} [options] Labels by value.
 * @property {(draft: Draft) => boolean} [when] Whether it applies to the request. By default it always does.
 */

/** The controls of each draft, in their order. @type {WeakMap<Draft, FieldSpec[]>} */
const controls = new WeakMap();

/**
 * The control beside which a message on this pointer appears, if any.
 * @param {Draft} draft
 * @param {string} pointer
 */
export function controlOf(draft, pointer) {
  const shown = (controls.get(draft) ?? []).filter(({ when }) => when?.(draft) !== false);
  return controlFor(pointer, shown);
}

/**
 * A message of the service in the words of the labels.
 * @param {Draft} draft
 * @param {FieldMessage} message
 */
export const inPageWords = (draft, message) => reword(message, controls.get(draft) ?? []);

/**
 * Puts a control together with the line where the service's messages on it appear.
 * @param {Draft} draft
 * @param {FieldSpec} spec
 * @param {HTMLElement} element
 * @param {HTMLElement[]} inputs
 * @returns {Field}
 */
export function field(draft, spec, element, inputs) {
  controls.set(draft, [...(controls.get(draft) ?? []), spec]);
  const message = el('p', { id: newId(), class: 'message', 'aria-live': 'polite' });
  element.classList.add('field');
  element.append(message);
  inputs.forEach((input) => input.setAttribute('aria-describedby', message.id));
  /** @param {string} pointer */
  const shows = (pointer) => controlOf(draft, pointer) === spec;

  draft.watch(() => {
    element.hidden = spec.when?.(draft) === false;
    const errors = draft.errors.filter((error) => shows(error.pointer));
    const notes = [...(draft.clamped ? [draft.clamped] : []), ...draft.warnings].filter((note) => shows(note.pointer));
    setText(message, (errors.length > 0 ? errors : notes).map((each) => inPageWords(draft, each)).join('\n'));
    message.classList.toggle('error', errors.length > 0);
    inputs.forEach((input) => (input.ariaInvalid = String(errors.length > 0)));
  });
  return { element, shows };
}
