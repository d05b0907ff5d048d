// A photo may be dropped on any view, even before the one that takes it has loaded.
import { parseHash } from '../scene/url.js';

/** @typedef {(photo: File) => void} DropHandler */

/** By the name of a view that has a sky. @type {Map<string, DropHandler>} */
const handlers = new Map();
/** A photo for the first view, which is still loading. @type {File | undefined} */
let waiting;

/**
 * @param {string} view
 * @param {DropHandler} handler
 */
export function setDropHandler(view, handler) {
  handlers.set(view, handler);
  if (waiting) handler(waiting);
  waiting = undefined;
}

export function acceptDrops() {
  /** @type {(event: DragEvent, over: boolean) => void} */
  const mark = (event, over) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    document.body.classList.toggle('dropping', over);
  };
  addEventListener('dragover', (event) => mark(event, true));
  addEventListener('dragleave', (event) => mark(event, event.relatedTarget !== null));
  addEventListener('drop', (event) => {
    mark(event, false);
    const photo = event.dataTransfer?.files[0];
    if (!photo) return;
    const { name } = parseHash(location.hash);
    if (!handlers.has(name) && name !== 'render') location.hash = 'render';
    const handler = handlers.get(name) ?? handlers.get('render');
    if (handler) handler(photo);
    else waiting = photo;
  });
}
