import { isActive, runForFiles } from '../api/jobs.js';
import { Problem } from '../api/http.js';
import { keepButton, submitButton } from '../panel/actions.js';
import { holeSection, SPIN, spacetimeFacts } from '../panel/black-hole.js';
import { buttonRow, errorNotice, panel, resetButton } from '../panel/panel.js';
import { slider } from '../panel/slider.js';
import { createDraft, navigate } from '../scene/create-draft.js';
import { hashOf } from '../scene/url.js';
import { button, downloadBlob, el } from '../ui/dom.js';
import { toast } from '../ui/notices.js';
import { DriftChart } from './drift-chart.js';
import { isPhoton, methodSection, pathFields } from './fields.js';
import { smooth, tracePaths } from './paths.js';
import { Player } from './player.js';
import { Summary } from './summary.js';

/** @import { Draft } from '../scene/draft.js' */

const INITIAL = {
  blackHole: { spin: 0.9 },
  start: { elements: { periapsis: 5, apoapsis: 15, inclination: 40 } },
  duration: 1500,
};
const FILE = { type: 'text/csv', name: 'orbit.csv' };
const DEBOUNCE_MS = 120;

/** @returns {import('../main.js').View} */
export function createView() {
  const draft = createDraft({ view: 'orbit', kind: 'orbit', initial: INITIAL });
  const player = new Player(draft);
  const summary = new Summary();
  const drifts = new DriftChart();
  const progress = el('progress', { 'aria-label': 'The orbits', hidden: '' });
  /** @type {string[]} */
  let ran = [];
  let running = new AbortController();
  let debounceTimer = 0;

  async function run() {
    running = new AbortController();
    const { signal } = running;
    /** @param {import('../api/types.js').Job} job */
    function onJob(job) {
      progress.hidden = !isActive(job);
      progress.value = job.progress ?? 0;
      ran = job.result?.runs?.map(({ method }) => method) ?? ran;
      draft.accept(job);
    }
    try {
      const paths = await tracePaths(draft.request, { signal, onJob, withPotential: draft.has('/start') });
      for (const part of [summary, drifts, player]) part.show(paths);
    } catch (error) {
      if (signal.aborted) return;
      draft.reject(Problem.from(error).errors);
    }
    stage.ariaBusy = 'false';
  }

  function cancelRun() {
    clearTimeout(debounceTimer);
    running.abort();
    progress.hidden = true;
  }

  draft.addEventListener('change', () => {
    cancelRun();
    stage.ariaBusy = 'true';
    debounceTimer = setTimeout(run, DEBOUNCE_MS);
  });

  const request = () => smooth(draft.request);
  const save = submitButton(draft, 'Save table', async () => {
    const { blobs } = await runForFiles('orbit', request(), { files: ['trajectory.csv'] });
    downloadBlob(blobs['trajectory.csv'], FILE.name);
  });
  const stage = el(
    'div',
    { class: 'stage' },
    player.surface,
    progress,
    spacetimeFacts(draft),
    errorNotice(draft),
    player.controls,
  );
  const buttons = buttonRow(rideButton(draft), keepButton(draft, request), resetButton(draft));
  const sections = [
    { fields: [...pathFields(draft), slider(draft, SPIN), buttons] },
    holeSection(draft),
    methodSection(draft, () => ran, drifts.control),
  ];
  const controls = panel(draft, sections, { request, file: FILE, action: save });

  return {
    element: el('div', { class: 'workbench orbits' }, stage, summary.element, drifts.element, controls),
    enter: (request) => draft.open(request),
    leave() {
      cancelRun();
      player.stop();
    },
  };
}

/** @param {Draft} draft */
function rideButton(draft) {
  const element = button('Ride this orbit', () => {
    if (draft.number('/particle/charge') && draft.number('/blackHole/charge')) {
      return toast('A camera has no charge, so it cannot follow a path that the hole’s charge bends.');
    }
    const { units, blackHole, start, starts } = draft.request;
    const ride = { start: start ?? [starts].flat()[0] };
    navigate(draft, hashOf('ride', { look: 'cinema', units, blackHole, camera: { ride } }));
  });
  draft.watch(() => (element.hidden = isPhoton(draft)));
  return element;
}
