import { el, newId, setText } from '../ui/dom.js';

/** @import { Draft } from '../scene/draft.js' */

/**
 * @typedef {object} Field A control of the panel.
 * @property {HTMLElement} element
 * @property {(pointer: string) => boolean} shows Whether a remark on that pointer appears beside it.
 */

/**
 * @typedef {object} FieldSpec
 * @property {string} pointer
 * @property {string} label
 * @property {(draft: Draft) => boolean} [when] Whether it applies to the request. By default it always does.
 */

/**
 * Puts a control together with the line where the service's remarks on it appear.
 * @param {Draft} draft
 * @param {FieldSpec} spec
 * @param {HTMLElement} element
 * @param {HTMLElement[]} inputs
 * @returns {Field}
 */
export function field(draft, { pointer, when }, element, inputs) {
  const remark = el('p', { id: newId(), class: 'remark', 'aria-live': 'polite' });
  element.classList.add('field');
  element.append(remark);
  inputs.forEach((input) => input.setAttribute('aria-describedby', remark.id));
  /** @param {string} other */
  const shows = (other) => !element.hidden && `${other}/`.startsWith(`${pointer}/`);

  draft.watch(() => {
    element.hidden = when?.(draft) === false;
    const faults = draft.faults.filter((fault) => shows(fault.pointer));
    const notes = [...(draft.stop ? [draft.stop] : []), ...draft.warnings].filter((note) => shows(note.pointer));
    setText(remark, (faults.length > 0 ? faults : notes).map(({ detail }) => detail).join('\n'));
    remark.classList.toggle('fault', faults.length > 0);
    inputs.forEach((input) => (input.ariaInvalid = String(faults.length > 0)));
  });
  return { element, shows };
}
