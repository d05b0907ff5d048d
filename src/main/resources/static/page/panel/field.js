import { el, newId, setText } from '../ui/dom.js';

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
 * @property {(draft: Draft) => boolean} [when] Whether it applies to the request. By default it always does.
 */

/**
 * Puts a control together with the line where the service's messages on it appear.
 * @param {Draft} draft
 * @param {FieldSpec} spec
 * @param {HTMLElement} element
 * @param {HTMLElement[]} inputs
 * @returns {Field}
 */
export function field(draft, { pointer, when }, element, inputs) {
  const message = el('p', { id: newId(), class: 'message', 'aria-live': 'polite' });
  element.classList.add('field');
  element.append(message);
  inputs.forEach((input) => input.setAttribute('aria-describedby', message.id));
  /** @param {string} other */
  const shows = (other) => !element.hidden && `${other}/`.startsWith(`${pointer}/`);

  draft.watch(() => {
    element.hidden = when?.(draft) === false;
    const errors = draft.errors.filter((error) => shows(error.pointer));
    const notes = [...(draft.clamped ? [draft.clamped] : []), ...draft.warnings].filter((note) => shows(note.pointer));
    setText(message, (errors.length > 0 ? errors : notes).map(({ detail }) => detail).join('\n'));
    message.classList.toggle('error', errors.length > 0);
    inputs.forEach((input) => (input.ariaInvalid = String(errors.length > 0)));
  });
  return { element, shows };
}
