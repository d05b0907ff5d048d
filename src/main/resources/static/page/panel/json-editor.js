import { parseJson } from '../scene/url.js';
import { isObject } from '../scene/pointers.js';
import { button, el, newId, setText } from '../ui/dom.js';

/**
 * The whole request as text, with the messages on fields that have no control.
 * @param {import('../scene/draft.js').Draft} draft
 * @param {(pointer: string) => boolean} hasControl
 * @returns {import('./field.js').Field}
 */
export function jsonEditor(draft, hasControl) {
  const message = el('p', { id: newId(), class: 'message', 'aria-live': 'polite' });
  const text = el('textarea', {
    rows: 14,
    spellcheck: 'false',
    autocapitalize: 'off',
    'aria-label': 'The request as JSON',
    'aria-describedby': message.id,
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
    const errors = draft.errors.filter(({ pointer }) => pointer && !hasControl(pointer));
    const messages = errors.length > 0 ? errors : draft.warnings.filter(({ pointer }) => !hasControl(pointer));
    const invalid = syntaxError !== '' || errors.length > 0;
    setText(message, syntaxError || messages.map(({ pointer, detail }) => `${pointer}: ${detail}`).join('\n'));
    message.classList.toggle('error', invalid);
    text.ariaInvalid = String(invalid);
  }

  text.addEventListener('input', () => (edited = true));
  text.addEventListener('keydown', (event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && apply());
  draft.addEventListener('change', () => {
    edited = false;
    syntaxError = '';
  });
  draft.watch(show);

  const element = el('div', { class: 'field json' }, text, message, button('Apply', apply, { title: 'Ctrl+Enter' }));
  return { element, shows: (pointer) => pointer !== '' && !hasControl(pointer) };
}
