import { getJson, Problem } from '../api/http.js';
import { linkTo } from '../scene/views.js';
import { oneAtATime } from '../ui/async.js';
import { el } from '../ui/dom.js';
import { toast } from '../ui/notices.js';
import { groupPresets } from './groups.js';
import { thumbnailOf } from './thumbnails.js';

/** @import { Preset } from '../api/types.js' */
/** @import { Entry } from './groups.js' */

/** @returns {import('../main.js').View} */
export function createView() {
  const element = el('div', { class: 'sheet' });
  /** The frames that still lack their thumbnail, in the page's order. @type {Map<Element, Entry>} */
  const blank = new Map();
  /** @type {Set<Element>} */
  const inSight = new Set();
  let visit = new AbortController();

  // One at a time: a preview already has all of the service's cores.
  const paint = oneAtATime(async () => {
    const { signal } = visit;
    const next = [...blank].find(([frame]) => inSight.has(frame));
    if (!next || signal.aborted) return;
    const [frame, entry] = next;
    const thumbnail = await thumbnailOf(entry, signal).catch(() => 'No thumbnail');
    if (signal.aborted) return;
    frame.replaceChildren(thumbnail);
    blank.delete(frame);
    paint();
  });
  const observer = new IntersectionObserver(
    (changes) => {
      changes.forEach(({ target, isIntersecting }) => (isIntersecting ? inSight.add(target) : inSight.delete(target)));
      paint();
    },
    { rootMargin: '300px' },
  );

  /** @param {Entry} entry */
  function card(entry) {
    const frame = el('div', { class: 'thumbnail' });
    blank.set(frame, entry);
    observer.observe(frame);
    const href = linkTo(entry.kind, entry.request);
    const title = el('h3', {}, entry.title, entry.kind === 'animation' ? el('small', {}, 'Film') : '');
    return el('li', {}, el('a', { href }, frame, title, el('p', {}, entry.description)));
  }

  /** @param {AbortSignal} signal */
  async function load(signal) {
    /** @type {{presets: Preset[]}} */
    const { presets } = await getJson('v1/presets', { signal });
    const entries = await Promise.all(
      presets.map(async (preset) => ({
        ...preset,
        request: await getJson(`v1/presets/${encodeURIComponent(preset.name)}`, { signal }),
      })),
    );
    const sections = groupPresets(entries).map((group) =>
      el('section', {}, el('h2', {}, group.title), el('ul', { class: 'cards' }, ...group.entries.map(card))),
    );
    element.replaceChildren(...sections);
  }

  return {
    element,
    enter() {
      visit = new AbortController();
      const { signal } = visit;
      if (element.childElementCount > 0) paint();
      else load(signal).catch((error) => signal.aborted || toast(Problem.from(error).message));
    },
    leave: () => visit.abort(),
  };
}
