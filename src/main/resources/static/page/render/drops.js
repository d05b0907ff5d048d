// A photo may be dropped on any view, even before the one that takes it has loaded.
import { readAddress } from '../scene/address.js';

/** @typedef {(photo: File) => void} Taker */

/** @type {(taker: Taker) => void} */
export let takeDrops;
/** @type {Promise<Taker>} */
const taker = new Promise((resolve) => (takeDrops = resolve));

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
    if (readAddress(location.hash).name !== 'render') location.hash = 'render';
    taker.then((take) => take(photo));
  });
}
