import { curlCommand } from '../api/curl.js';
import { Problem } from '../api/http.js';
import { submit } from '../api/jobs.js';
import { button, el, setText } from '../ui/dom.js';
import { currentKey } from '../ui/key.js';
import { copy, toast } from '../ui/notices.js';
import { jsonEditor } from './json-editor.js';

/** @import { Request } from '../api/types.js' */
/** @import { Draft } from '../scene/draft.js' */
/** @import { Field } from './field.js' */

/** @typedef {{title: string, open?: boolean, fields: (Field | HTMLElement)[]}} Section */

/**
 * @typedef {object} Sharing
 * @property {() => Request} request What the page sends for what it shows.
 * @property {{type: string, name: string}} file What curl asks for and saves.
 * @property {HTMLElement} action The view's own button, beside those that copy.
 */

/**
 * The controls beside a stage.
 * @param {Draft} draft
 * @param {Section[]} sections
 * @param {Sharing} sharing
 */
export function panel(draft, sections, { request, file, action }) {
  const controls = sections.flatMap(fieldsOf);
  const editor = jsonEditor(draft, (pointer) => controls.some((control) => control.shows(pointer)));
  const collapsibles = [...sections, { title: 'Request as JSON', fields: [editor] }].map((section) =>
    collapsible(draft, section),
  );

  const copyLink = () => copy(new URL(draft.address, location.href).href, 'The link is copied.');
  const copyCurl = () =>
    copy(curlCommand(draft.kind, request(), file), `The command is copied.${currentKey() && ' It holds your key.'}`);
  return el(
    'aside',
    { class: 'panel', 'aria-label': 'Controls' },
    el('div', { class: 'sections' }, ...collapsibles),
    el('div', { class: 'actions' }, button('Copy link', copyLink), button('Copy as curl', copyCurl), action),
  );
}

/**
 * Says on the stage why it does not show the request, since the wrong field may be out of sight.
 * @param {Draft} draft
 */
export function errorNotice(draft) {
  const text = el('p', { role: 'alert' });
  const notice = el(
    'div',
    { class: 'error-notice' },
    text,
    button('Undo', () => draft.undo()),
  );
  draft.watch(() => {
    notice.hidden = draft.errors.length === 0;
    setText(text, draft.errors[0]?.detail ?? '');
  });
  return notice;
}

/**
 * A button that submits a job which stays in the list.
 * @param {string} label
 * @param {string} kind
 * @param {() => Request} request
 */
export function keepButton(label, kind, request) {
  return button(label, async () => {
    try {
      await submit(kind, request());
      toast('The job is submitted. ', el('a', { href: '#jobs' }, 'See your jobs'));
    } catch (error) {
      toast(Problem.from(error).errors[0].detail);
    }
  });
}

/** @param {Section} section */
function fieldsOf(section) {
  return section.fields.flatMap((field) => (field instanceof HTMLElement ? [] : [field]));
}

/**
 * @param {Draft} draft
 * @param {Section} section
 */
function collapsible(draft, section) {
  const elements = section.fields.map((field) => (field instanceof HTMLElement ? field : field.element));
  const details = el('details', {}, el('summary', {}, section.title), ...elements);
  details.open = section.open ?? false;
  let seen = draft.errors;
  draft.watch(() => {
    if (draft.errors === seen) return;
    seen = draft.errors;
    details.open ||= seen.some(({ pointer }) => fieldsOf(section).some((field) => field.shows(pointer)));
  });
  return details;
}
