// Connects a draft, which is plain logic, to the address bar and the service.
import { getJson } from '../api/http.js';
import { oneAtATime } from '../ui/async.js';
import { toast } from '../ui/notices.js';
import { Draft } from './draft.js';
import { spacetimeQuery } from './units.js';
import { parseHash } from './url.js';

/** Browsers refuse to change the address as often as a drag changes the request. */
const ADDRESS_DELAY_MS = 200;

/** @param {import('./draft.js').DraftOptions} options */
export function createDraft(options) {
  const draft = new Draft(options);
  keepInAddress(draft);
  loadSpacetimes(draft);
  replaceLostPhoto(draft);
  return draft;
}

/**
 * Goes to another address, from which Back leads to the draft as it is now.
 * @param {Draft} draft
 * @param {string} address
 */
export function navigate(draft, address) {
  if (parseHash(location.hash).name === draft.view) history.replaceState(null, '', draft.address);
  location.hash = address;
}

/** @param {Draft} draft */
function keepInAddress(draft) {
  let timer = 0;
  draft.addEventListener('change', () => {
    const { hash } = location;
    if (parseHash(hash).name !== draft.view) return;
    clearTimeout(timer);
    timer = setTimeout(() => location.hash === hash && history.replaceState(null, '', draft.address), ADDRESS_DELAY_MS);
  });
}

/** @param {Draft} draft */
function loadSpacetimes(draft) {
  let loaded = '';
  const load = oneAtATime(async () => {
    const query = spacetimeQuery(draft.request);
    if (query === loaded) return;
    // The job is rejected for the same cause, and shows it.
    const spacetime = await getJson(`v1/spacetime?${query}`).catch(() => undefined);
    loaded = spacetime ? query : '';
    draft.setSpacetime(spacetime);
  });
  draft.addEventListener('change', load);
}

/**
 * A link outlives the photo that it names.
 * @param {Draft} draft
 */
function replaceLostPhoto(draft) {
  draft.watch(() => {
    const id = draft.errors.find(({ pointer }) => pointer.endsWith('/sky/id') && draft.has(pointer))?.pointer;
    if (!id) return;
    const sky = id.slice(0, -'/id'.length);
    draft.errors = [];
    draft.set({ [id]: undefined, [`${sky}/source`]: undefined, [`${sky}/mapping`]: undefined });
    toast('The photo of this scene is no longer kept, so stars take its place.');
  });
}
