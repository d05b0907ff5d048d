import { getJson, Problem } from '../api/http.js';
import { frameOf } from '../film/tracks.js';
import { hashOf } from '../scene/url.js';
import { el } from '../ui/dom.js';
import { toast } from '../ui/notices.js';
import { orbitThumbnail, renderThumbnail } from './thumbnails.js';

/** @import { Preset, Request } from '../api/types.js' */
/** @typedef {(request: Request, signal: AbortSignal) => Promise<HTMLElement>} Thumbnail */

/**
 * The kinds of preset that have a view to open in.
 * @type {{kind: string, title: string, thumbnail: Thumbnail}[]}
 */
const SECTIONS = [
  { kind: 'animation', title: 'Films', thumbnail: (film, signal) => renderThumbnail(frameOf(film, 0.5), signal) },
  { kind: 'render', title: 'Pictures', thumbnail: renderThumbnail },
  { kind: 'orbit', title: 'Orbits', thumbnail: orbitThumbnail },
];
/** More would only slow each other, and use up the browser's six connections. */
const THUMBNAILS_AT_ONCE = 2;

/** @returns {import('../main.js').View} */
export function createView() {
  const element = el('div', { class: 'sheet' });
  /** @type {Card[]} */
  let cards = [];
  let visit = new AbortController();

  /** @param {AbortSignal} signal */
  async function fill(signal) {
    if (cards.length === 0) {
      /** @type {{presets: Preset[]}} */
      const { presets } = await getJson('v1/presets', { signal });
      const sections = await Promise.all(
        SECTIONS.map(({ kind, thumbnail }) =>
          Promise.all(
            presets.filter((preset) => preset.kind === kind).map((preset) => card(preset, thumbnail, signal)),
          ),
        ),
      );
      cards = sections.flat();
      element.replaceChildren(...sections.flatMap((section, index) => sectionOf(SECTIONS[index].title, section)));
    }
    const queue = cards.values();
    const work = async () => {
      for (const each of queue) await each.paint(signal);
    };
    await Promise.all(Array.from({ length: THUMBNAILS_AT_ONCE }, work));
  }

  return {
    element,
    enter() {
      visit = new AbortController();
      const { signal } = visit;
      fill(signal).catch((error) => signal.aborted || toast(Problem.from(error).message));
    },
    leave: () => visit.abort(),
  };
}

/** @typedef {{element: HTMLElement, paint: (signal: AbortSignal) => Promise<void>}} Card */

/**
 * @param {Preset} preset
 * @param {Thumbnail} thumbnail
 * @param {AbortSignal} signal
 * @returns {Promise<Card>}
 */
async function card({ name, kind, title, description }, thumbnail, signal) {
  const request = await getJson(`v1/presets/${encodeURIComponent(name)}`, { signal });
  const frame = el('div', { class: 'thumbnail' });
  const link = el('a', { href: hashOf(kind, request) }, frame, el('h3', {}, title), el('p', {}, description));
  return {
    element: el('li', {}, link),
    async paint(signal) {
      signal.throwIfAborted();
      if (frame.childElementCount > 0) return;
      frame.replaceChildren(await thumbnail(request, signal).catch(() => (signal.aborted ? '' : 'No thumbnail')));
    },
  };
}

/**
 * @param {string} title
 * @param {Card[]} cards
 */
function sectionOf(title, cards) {
  if (cards.length === 0) return [];
  return [el('h2', {}, title), el('ul', { class: 'cards' }, ...cards.map((each) => each.element))];
}
