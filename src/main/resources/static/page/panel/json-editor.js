import { navigate } from '../scene/create-draft.js';
import { isObject, merge } from '../scene/pointers.js';
import { parseJson } from '../scene/url.js';
import { linkTo, viewOf } from '../scene/views.js';
import { button, el, newId, setText } from '../ui/dom.js';
import { controlOf } from './field.js';

/**
 * The whole request as text, with the messages on fields that have no control. An edit stays until it is applied or
 * discarded, and then joins whatever the controls have changed meanwhile.
 * @param {import('../scene/draft.js').Draft} draft
 * @returns {import('./field.js').Field}
 */
export function jsonEditor(draft) {
  const message = el('p', { id: newId(), class: 'message', 'aria-live': 'polite' });
  const text = el('textarea', {
    rows: 14,
    spellcheck: 'false',
    autocapitalize: 'off',
    'aria-label': 'The request as JSON',
    'aria-describedby': message.id,
  });
  const discard = button('Discard the edit', endEdit);
  /** The request that the text was made from. */
  let base = draft.request;
  let syntaxError = '';
  /** @param {string} pointer */
  const shows = (pointer) => pointer !== '' && !controlOf(draft, pointer);

  function apply() {
    try {
      const edited = parseJson(text.value.trim());
      if (!isObject(edited)) throw new TypeError('a request is an object, such as {}');
      const request = /** @type {typeof base} */ (merge(base, edited, draft.request));
      endEdit();
      if (viewOf(draft.kind, request) === draft.view) draft.edit(request);
      else navigate(draft, linkTo(draft.kind, draft.releasePins(request)));
    } catch (error) {
      syntaxError = `This cannot be read: ${/** @type {Error} */ (error).message}`;
      show();
    }
  }

  function endEdit() {
    draft.hasUnappliedEdit = false;
    syntaxError = '';
    show();
  }

  function show() {
    if (!draft.hasUnappliedEdit) {
      base = draft.request;
      const json = JSON.stringify(base, null, 2);
      if (text.value !== json) text.value = json;
    }
    discard.hidden = !draft.hasUnappliedEdit;
    const errors = draft.errors.filter(({ pointer }) => shows(pointer));
    const messages = errors.length > 0 ? errors : draft.warnings.filter(({ pointer }) => !controlOf(draft, pointer));
    const invalid = syntaxError !== '' || errors.length > 0;
    setText(message, syntaxError || messages.map(({ pointer, detail }) => `${pointer}: ${detail}`).join('\n'));
    message.classList.toggle('error', invalid);
    text.ariaInvalid = String(invalid);
  }

  text.addEventListener('input', () => {
    draft.hasUnappliedEdit = text.value !== JSON.stringify(base, null, 2);
    discard.hidden = !draft.hasUnappliedEdit;
  });
  text.addEventListener('keydown', (event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && apply());
  draft.addEventListener('open', endEdit);
  draft.watch(show);

  const buttons = el('div', { class: 'buttons' }, button('Apply', apply, { title: 'Ctrl+Enter' }), discard);
  return { element: el('div', { class: 'field json' }, text, message, buttons), shows };
}
