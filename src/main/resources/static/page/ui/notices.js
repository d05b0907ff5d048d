import { byId, el, openDialog, setText } from './dom.js';

const TOAST_MS = 6000;
let toastTimer = 0;

/** @param {import('./dom.js').Child[]} message None takes the last one away. */
export function toast(...message) {
  byId('toast').replaceChildren(...message);
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => byId('toast').replaceChildren(), TOAST_MS);
}

/** @param {boolean} unavailable */
export function showUnavailable(unavailable) {
  setText(
    byId('unavailable'),
    unavailable ? 'Umbra is not answering. The page will go on by itself when it is back.' : '',
  );
}

/**
 * @param {string} text
 * @param {string} confirmation
 */
export async function copy(text, confirmation) {
  try {
    await navigator.clipboard.writeText(text);
    toast(confirmation);
  } catch {
    // Only HTTPS and localhost have a clipboard.
    const box = el('textarea', { readonly: '', rows: 8, 'aria-label': 'The text to copy' }, text);
    openDialog('Copy this', box, el('form', { method: 'dialog' }, el('button', {}, 'Done')));
    box.select();
  }
}
