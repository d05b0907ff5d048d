// A photo may be dropped on any view, even before the one that takes it has loaded.
import { parseHash } from '../scene/url.js';

/** @typedef {(photo: File) => void} DropHandler */

/** @type {(handler: DropHandler) => void} */
export let setDropHandler;
/** @type {Promise<DropHandler>} */
const handler = new Promise((resolve) => (setDropHandler = resolve));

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
    if (parseHash(location.hash).name !== 'render') location.hash = 'render';
    handler.then((handle) => handle(photo));
  });
}
