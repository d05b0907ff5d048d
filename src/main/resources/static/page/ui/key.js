// The key of a service that has keys. It lasts as long as the tab, and is never part of the address.
import { byId, el, openDialog } from './dom.js';
import { recall, remember } from './storage.js';

const changeButton = byId('change-key');

let key = recall('key');
/** Lets the calls that wait for a key go on. @type {(() => void)[]} */
const waiting = [];

changeButton.hidden = !key;
changeButton.addEventListener('click', () => openKeyDialog(''));

export const currentKey = () => key;

/**
 * Settles once there is another key to try.
 * @param {string} refused The key that got a 401, which may be empty.
 * @returns {Promise<void>}
 */
export async function askForKey(refused) {
  if (key !== refused) return;
  changeButton.hidden = false;
  if (waiting.length === 0) openKeyDialog(refused && 'The service did not accept that key.');
  return new Promise((resolve) => waiting.push(resolve));
}

/** @param {string} error */
function openKeyDialog(error) {
  const input = el('input', {
    type: 'password',
    required: '',
    autocomplete: 'current-password',
    pattern: String.raw`\s*[!-~]+\s*`,
    title: 'A key has no spaces or accents.',
  });
  const form = el(
    'form',
    { method: 'dialog' },
    el('p', {}, 'Whoever runs it can give you one. It stays in this tab until you close it.'),
    // A password manager files the key under this name.
    el('input', { autocomplete: 'username', value: 'Umbra', hidden: '' }),
    el('label', {}, 'Key', input),
    el('p', { class: 'message error', role: 'alert' }, error),
    el('button', { class: 'primary' }, 'Use this key'),
  );
  form.addEventListener('submit', () => {
    key = input.value.trim();
    remember('key', key);
    waiting.splice(0).forEach((resume) => resume());
  });
  openDialog('This service needs a key', form);
}
