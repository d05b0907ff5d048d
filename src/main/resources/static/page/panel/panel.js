import { curlCommand } from '../api/curl.js';
import { navigate } from '../scene/create-draft.js';
import { hashOf } from '../scene/url.js';
import { button, el, setText } from '../ui/dom.js';
import { currentKey } from '../ui/key.js';
import { copy } from '../ui/notices.js';
import { inPageWords } from './field.js';
import { jsonEditor } from './json-editor.js';

/** @import { Request } from '../api/types.js' */
/** @import { Draft } from '../scene/draft.js' */
/** @import { Field } from './field.js' */

/**
 * @typedef {object} Section
 * @property {string} [title] With one, it opens on request. Without, it is always in sight.
 * @property {(Field | HTMLElement)[]} fields
 */

/**
 * @typedef {object} Sharing
 * @property {() => Request} request What the page sends for what it shows.
 * @property {{type: string, name: string}} file What curl asks for and saves.
 * @property {HTMLElement} action The view's own button, beside those that copy.
 */

/**
 * The controls beside a stage.
 * @param {Draft} draft
 * @param {(Section | HTMLElement)[]} sections
 * @param {Sharing} sharing
 */
export function panel(draft, sections, { request, file, action }) {
  const elements = [...sections, { title: 'Request as JSON', fields: [jsonEditor(draft)] }].map((section) =>
    section instanceof HTMLElement ? section : sectionElement(draft, section),
  );
  const copyLink = () => copy(new URL(draft.address, location.href).href, 'The link is copied.');
  const copyCurl = () =>
    copy(curlCommand(draft.kind, request(), file), `The command is copied.${currentKey() && ' It holds your key.'}`);
  return el(
    'aside',
    { class: 'panel', 'aria-label': 'Controls' },
    el('div', { class: 'sections' }, ...elements),
    el('div', { class: 'actions' }, button('Copy link', copyLink), button('Copy as curl', copyCurl), action),
  );
}

/**
 * Says on the stage why it does not show the request, since the wrong field may be out of sight.
 * @param {Draft} draft
 */
export function errorNotice(draft) {
  const text = el('p', { role: 'alert' });
  const undo = button('Undo', () => draft.undo());
  const notice = el('div', { class: 'error-notice' }, text, undo);
  draft.watch(() => {
    notice.hidden = draft.errors.length === 0;
    setText(text, notice.hidden ? '' : inPageWords(draft, draft.errors[0]));
  });
  return notice;
}

/**
 * Opens the view's first scene as a link does, so that Back leads to the present one.
 * @param {Draft} draft
 */
export const resetButton = (draft) => button('Reset', () => navigate(draft, hashOf(draft.view, draft.initial)));

/** @param {HTMLElement[]} buttons */
export const buttonRow = (...buttons) => el('div', { class: 'field buttons' }, ...buttons);

/**
 * @param {Draft} draft
 * @param {Section} section
 */
function sectionElement(draft, { title, fields }) {
  const elements = fields.map((field) => (field instanceof HTMLElement ? field : field.element));
  if (!title) return el('div', { class: 'basics' }, ...elements);

  const details = el('details', {}, el('summary', {}, title), ...elements);
  const controls = fields.flatMap((field) => (field instanceof HTMLElement ? [] : [field]));
  let seen = draft.errors;
  draft.watch(() => {
    details.hidden = elements.every((element) => element.hidden);
    if (draft.errors === seen) return;
    seen = draft.errors;
    details.open ||= seen.some(({ pointer }) => controls.some((control) => control.shows(pointer)));
  });
  return details;
}
