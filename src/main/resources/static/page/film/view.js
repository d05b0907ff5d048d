// Shows any frame of a film as a picture while it is edited, and plays the film once it is made.
import { getJson, Problem, send } from '../api/http.js';
import { follow, isActive } from '../api/jobs.js';
import { fileLinks } from '../jobs/files.js';
import { submitButton } from '../panel/actions.js';
import { buttonRow, errorNotice, panel } from '../panel/panel.js';
import { ProgressiveImage } from '../render/progressive-image.js';
import { forScreen } from '../render/sizes.js';
import { createDraft, navigate } from '../scene/create-draft.js';
import { withValues } from '../scene/pointers.js';
import { hashOf } from '../scene/url.js';
import { button, el, setText } from '../ui/dom.js';
import { toast } from '../ui/notices.js';
import { filmSections } from './fields.js';
import { filmRequest, forgetLastFilm, lastFilmAt, startFilm } from './last-film.js';
import { frameOf } from './tracks.js';
import { videoOf } from './video.js';

/** @import { Job } from '../api/types.js' */

const INITIAL = {
  render: { look: 'cinema', blackHole: { spin: 0.9 }, image: { width: 1280, height: 720 } },
  tracks: { time: [0, 100] },
};
const FILE = { type: 'video/mp4', name: 'umbra.mp4' };

/** @returns {import('../main.js').View} */
export function createView() {
  const draft = createDraft({ view: 'animation', kind: 'animation', initial: INITIAL });
  const frame = new ProgressiveImage('A frame of the film', {
    accept: (job) => draft.accept(job && { request: { render: job.request } }),
    reject: (errors) => draft.reject(errors.map(({ pointer, detail }) => ({ pointer: `/render${pointer}`, detail }))),
  });
  const surface = el('div', { class: 'surface' }, frame.element);
  const progress = el('progress', { 'aria-label': 'The film', hidden: '' });
  const position = el('input', { type: 'range', min: 0, max: 1, step: 0.01, value: 0, 'aria-label': 'Frame to show' });
  const status = el('span', { class: 'clock', role: 'status' });
  const files = el('div', { class: 'files' });
  const make = submitButton(draft, 'Make film', start, { class: 'primary' });
  const cancel = button('Cancel', () => send(`v1/jobs/${shown?.id}/cancel`, { method: 'POST' }).catch(() => {}));

  /** The film's job, while the stage shows it. @type {Job | undefined} */
  let shown;
  let following = new AbortController();

  const currentFrame = () => frameOf(draft.request, position.valueAsNumber);

  function preview() {
    following.abort();
    surface.replaceChildren(frame.element);
    files.replaceChildren();
    show();
    frame.show(forScreen(currentFrame()), { atOnce: !draft.resolved });
  }

  /** @param {Job} [job] */
  function show(job) {
    shown = job;
    const busy = job !== undefined && isActive(job);
    progress.hidden = cancel.hidden = !busy;
    progress.value = job?.progress ?? 0;
    make.disabled = busy;
    position.hidden = busy || job?.status === 'succeeded';
    position.style.setProperty('--to', `${100 * position.valueAsNumber}%`);
    setText(status, statusOf(job));
  }

  async function start() {
    // The frame's own success would take a refusal of the film off the page.
    frame.stop();
    await startFilm(draft.request);
    if (surface.isConnected) update();
  }

  /** @param {string} id */
  async function followFilm(id) {
    following.abort();
    following = new AbortController();
    const { signal } = following;
    /** @type {Job | undefined} */
    const found = await getJson(`v1/jobs/${id}`, { signal }).catch(() => undefined);
    if (signal.aborted) return;
    if (!found) {
      forgetLastFilm();
      return preview();
    }
    draft.accept(found);
    try {
      const job = await follow(found, { signal, onJob: show });
      frame.stop();
      if (job.status !== 'succeeded') forgetLastFilm();
      if (job.error) throw new Problem(job.error);
      if (job.status !== 'succeeded') return;
      const video = await videoOf(job);
      signal.throwIfAborted();
      surface.replaceChildren(video);
      files.replaceChildren(...fileLinks(job));
    } catch (error) {
      if (signal.aborted) return;
      show();
      draft.reject(Problem.from(error).errors);
    }
  }

  function update() {
    const id = lastFilmAt(draft.address);
    if (!id && shown && isActive(shown)) toast('The last film goes on. ', el('a', { href: '#jobs' }, 'See your jobs'));
    // A film that began before a reload, or in another view, has no frame on the stage yet.
    if (!id || !draft.resolved) preview();
    if (id) followFilm(id);
  }

  draft.addEventListener('change', update);
  position.addEventListener('input', preview);

  const transport = el('div', { class: 'transport' }, status, position, files, cancel);
  const stage = el('div', { class: 'stage' }, surface, progress, errorNotice(draft), transport);
  const request = () => filmRequest(draft.request);
  const ride = button('Take this ride yourself', () => {
    // It then fills the window, in place of the film's frame.
    navigate(
      draft,
      hashOf('ride', withValues(currentFrame(), { '/image/width': undefined, '/image/height': undefined })),
    );
  });
  draft.watch(() => (ride.hidden = !draft.has('/render/camera/ride')));
  const controls = panel(draft, filmSections(draft, buttonRow(ride)), { request, file: FILE, action: make });
  return {
    element: el('div', { class: 'workbench films' }, stage, controls),
    enter: (request) => draft.open(request),
    leave() {
      following.abort();
      frame.stop();
      surface.replaceChildren(frame.element);
    },
  };
}

/** @param {Job} [job] */
function statusOf(job) {
  if (!job) return 'Preview';
  if (job.status === 'running') return `Filming, ${Math.floor(100 * (job.progress ?? 0))}%`;
  return { queued: 'Waiting', succeeded: 'Done', failed: 'Failed', cancelled: 'Cancelled' }[job.status];
}
