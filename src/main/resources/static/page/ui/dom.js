import { pause } from './async.js';

/** @typedef {Node | string} Child */

const DOUBLE_CLICK_MS = 500;
/** Long enough for a browser that first asks where to save. */
const DOWNLOAD_MS = 60_000;

/**
 * Makes an element. A string among its children is always text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} [attributes]
 * @param {Child[]} children
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/**
 * @param {string} label
 * @param {() => unknown} onClick
 * @param {Record<string, string>} [attributes]
 */
export function button(label, onClick, attributes = {}) {
  const element = el('button', { type: 'button', ...attributes }, label);
  element.addEventListener('click', onClick);
  return element;
}

/**
 * A button whose action must happen once: a double click, or a press while it is under way, does nothing more.
 * @param {string} label
 * @param {() => unknown} action
 * @param {Record<string, string>} [attributes]
 */
export function actionButton(label, action, attributes = {}) {
  const element = el('button', { type: 'button', ...attributes }, label);
  element.addEventListener('click', async () => {
    if (element.ariaDisabled) return;
    // Unlike `disabled`, this leaves it the keyboard's focus.
    element.ariaDisabled = 'true';
    try {
      await Promise.all([action(), pause(DOUBLE_CLICK_MS)]);
    } finally {
      element.ariaDisabled = null;
    }
  });
  return element;
}

/**
 * The items of a description list, without those that have no value.
 * @param {Record<string, string | undefined | false>} values
 */
export function terms(values) {
  return Object.entries(values).flatMap(([term, value]) =>
    value ? [el('div', {}, el('dt', {}, term), el('dd', {}, value))] : [],
  );
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

let lastId = 0;

export const newId = () => `id-${++lastId}`;

/**
 * Leaves equal text alone, so that a screen reader does not say it again.
 * @param {HTMLElement} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * Opens a modal dialog, which leaves the page when it closes.
 * @param {string} title
 * @param {Child[]} children
 */
export function openDialog(title, ...children) {
  const id = newId();
  const dialog = el('dialog', { 'aria-labelledby': id }, el('h2', { id }, title), ...children);
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * @param {string} href
 * @param {string} name
 */
export function download(href, name) {
  el('a', { href, download: name }).click();
}

/**
 * @param {Blob} blob
 * @param {string} name
 */
export function downloadBlob(blob, name) {
  const url = URL.createObjectURL(blob);
  download(url, name);
  setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_MS);
}
