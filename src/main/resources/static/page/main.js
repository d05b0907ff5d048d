// Shows the view that the address names.
import { parseHash } from './scene/url.js';
import { viewOf } from './scene/views.js';
import { byId, el } from './ui/dom.js';
import { acceptDrops } from './render/file-drop.js';
import { toast } from './ui/notices.js';

/**
 * @typedef {object} View
 * @property {HTMLElement} element
 * @property {(request?: import('./api/types.js').Request) => void} enter Shows it, with the address's request if any.
 * @property {() => void} leave Stops whatever it has under way.
 */

/**
 * The first opens the page. Each kind of job that can be edited has a view of its name.
 * @type {{name: string, title: string, load: () => Promise<{createView: () => View}>}[]}
 */
const VIEWS = [
  { name: 'render', title: 'Picture', load: () => import('./render/view.js') },
  { name: 'ride', title: 'Ride', load: () => import('./ride/view.js') },
  { name: 'telescope', title: 'Telescope', load: () => import('./telescope/view.js') },
  { name: 'orbit', title: 'Orbits', load: () => import('./orbit/view.js') },
  { name: 'animation', title: 'Films', load: () => import('./film/view.js') },
  { name: 'gallery', title: 'Gallery', load: () => import('./gallery/view.js') },
  { name: 'jobs', title: 'Jobs', load: () => import('./jobs/view.js') },
];

const links = VIEWS.map(({ name, title }) => el('a', { href: `#${name}` }, title));
/** @type {Map<string, View>} */
const created = new Map();
/** @type {View | undefined} */
let shown;
/** How far each view was scrolled when it was left. @type {Map<View, number>} */
const scrolled = new Map();

async function showView() {
  const { hash } = location;
  const { name, request } = parseHash(hash);
  const suited = request && ['render', 'ride', 'telescope'].includes(name) ? viewOf('render', request) : name;
  const entry = VIEWS.find((view) => view.name === suited) ?? VIEWS[0];
  const module = await entry.load().catch(() => toast('Umbra is not answering. Reload the page once it is back.'));
  if (!module || hash !== location.hash) return;

  if (name !== entry.name) history.replaceState(null, '', `#${entry.name}`);
  if (shown) scrolled.set(shown, scrollY);
  shown?.leave();
  toast();
  shown = created.get(entry.name) ?? module.createView();
  created.set(entry.name, shown);
  links.forEach((link, index) => (link.ariaCurrent = VIEWS[index] === entry ? 'page' : null));
  document.title = `${entry.title} · Umbra`;
  document.querySelector('main')?.replaceChildren(shown.element);
  scrollTo(0, request ? 0 : (scrolled.get(shown) ?? 0));
  shown.enter(request);
}

// The browser would scroll before the view is back.
history.scrollRestoration = 'manual';
acceptDrops();
byId('views').append(...links);
addEventListener('hashchange', showView);
addEventListener('pagehide', () => shown?.leave());
addEventListener('pageshow', (event) => event.persisted && shown?.enter());
showView();
