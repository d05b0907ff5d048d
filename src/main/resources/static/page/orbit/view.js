import { isActive } from '../api/jobs.js';
import { holeSection, spacetimeFacts } from '../panel/black-hole.js';
import { keepButton, panel, errorNotice } from '../panel/panel.js';
import { Draft } from '../scene/draft.js';
import { el } from '../ui/dom.js';
import { Drifts } from './drifts.js';
import { methodSection, startSection } from './fields.js';
import { runOrbits } from './orbits.js';
import { Player } from './player.js';

/** Few enough steps that the fixed-step methods can be seen to stray. */
const OPENING = {
  blackHole: { spin: 0.9 },
  start: { elements: { periapsis: 5, apoapsis: 15, inclination: 40 } },
  duration: 1500,
  points: 1501,
  methods: ['carter', 'stormer-verlet', 'verlet'],
  steps: 3000,
};
const FILE = { type: 'text/csv', name: 'orbit.csv' };
const DEBOUNCE_MS = 120;

/** @returns {import('../main.js').View} */
export function createView() {
  const draft = new Draft('orbit', OPENING);
  const player = new Player(draft);
  const drifts = new Drifts();
  const progress = el('progress', { 'aria-label': 'The orbits', hidden: '' });
  /** @type {string[]} */
  let ran = [];
  let running = new AbortController();
  let restTimer = 0;

  async function run() {
    running = new AbortController();
    const { signal } = running;
    try {
      const orbits = await runOrbits(draft.request, signal, (job) => {
        progress.hidden = !isActive(job);
        progress.value = job.progress ?? 0;
        ran = job.result?.runs?.map(({ method }) => method) ?? ran;
        draft.accept(job);
      });
      player.show(orbits);
      drifts.show(orbits);
    } catch (error) {
      if (!signal.aborted) draft.reject(error);
    }
  }

  function dropRun() {
    clearTimeout(restTimer);
    running.abort();
    progress.hidden = true;
  }

  draft.addEventListener('change', () => {
    dropRun();
    restTimer = setTimeout(run, DEBOUNCE_MS);
  });

  const request = () => draft.request;
  const stage = el(
    'div',
    { class: 'stage' },
    el('div', { class: 'surface' }, player.canvas),
    progress,
    spacetimeFacts(draft),
    errorNotice(draft),
    player.controls,
  );
  const sections = [holeSection(draft), startSection(draft), methodSection(draft, () => ran)];
  const controls = panel(draft, sections, { request, file: FILE, action: keepButton('Keep as job', 'orbit', request) });

  return {
    element: el('div', { class: 'workbench orbits' }, stage, drifts.element, controls),
    enter: (given) => draft.replace(given ?? draft.request),
    leave() {
      dropRun();
      player.stop();
    },
  };
}
