import { parseJson } from '../scene/address.js';
import { isObject } from '../scene/pointers.js';
import { button, el, newId, setText } from '../ui/dom.js';

/**
 * The whole request as text, with the remarks on fields that have no control.
 * @param {import('../scene/draft.js').Draft} draft
 * @param {(pointer: string) => boolean} hasControl
 * @returns {import('./field.js').Field}
 */
export function jsonEditor(draft, hasControl) {
  const remark = el('p', { id: newId(), class: 'remark', 'aria-live': 'polite' });
  const text = el('textarea', {
    rows: 14,
    spellcheck: 'false',
    autocapitalize: 'off',
    'aria-label': 'The request as JSON',
    'aria-describedby': remark.id,
  });
  let edited = false;
  let syntaxError = '';

  function apply() {
    try {
      const request = parseJson(text.value.trim());
      if (!isObject(request)) throw new TypeError('a request is an object, such as {}');
      draft.replace(request);
    } catch (error) {
      syntaxError = `This cannot be read: ${/** @type {Error} */ (error).message}`;
      show();
    }
  }

  function show() {
    const json = JSON.stringify(draft.request, null, 2);
    if (!edited && text.value !== json) text.value = json;
    const faults = draft.faults.filter(({ pointer }) => pointer && !hasControl(pointer));
    const remarks = faults.length > 0 ? faults : draft.warnings.filter(({ pointer }) => !hasControl(pointer));
    const faulty = syntaxError !== '' || faults.length > 0;
    setText(remark, syntaxError || remarks.map(({ pointer, detail }) => `${pointer}: ${detail}`).join('\n'));
    remark.classList.toggle('fault', faulty);
    text.ariaInvalid = String(faulty);
  }

  text.addEventListener('input', () => (edited = true));
  text.addEventListener('keydown', (event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && apply());
  draft.addEventListener('change', () => {
    edited = false;
    syntaxError = '';
  });
  draft.watch(show);

  const element = el('div', { class: 'field json' }, text, remark, button('Apply', apply, { title: 'Ctrl+Enter' }));
  return { element, shows: (pointer) => pointer !== '' && !hasControl(pointer) };
}
