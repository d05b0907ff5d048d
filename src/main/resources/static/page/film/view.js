// Shows any frame of a film as a picture while it is edited, and plays the film once it is made.
import { getJson, Problem, send } from '../api/http.js';
import { isActive, submit } from '../api/jobs.js';
import { fileLinks } from '../jobs/files.js';
import { enumWord } from '../panel/choices.js';
import { panel, errorNotice } from '../panel/panel.js';
import { Picture } from '../render/picture.js';
import { Draft } from '../scene/draft.js';
import { valueAt, withValues } from '../scene/pointers.js';
import { button, el, setText } from '../ui/dom.js';
import { toast } from '../ui/notices.js';
import { filmSections } from './fields.js';
import { frameOf } from './tracks.js';
import { videoOf } from './video.js';

/** @import { Job, Request } from '../api/types.js' */

const OPENING = {
  render: {
    blackHole: { spin: 0.9 },
    disk: { features: [{ type: 'turbulence' }, { type: 'hot-spot' }] },
    image: { width: 1280, height: 720, exposure: -0.5 },
  },
  tracks: { time: [0, 100] },
};
const FILE = { type: 'video/mp4', name: 'umbra.mp4' };

/** @returns {import('../main.js').View} */
export function createView() {
  const draft = new Draft('animation', OPENING);
  const picture = new Picture('A frame of the film', {
    accept: (job) => draft.accept(job && { ...job, request: { render: job.request }, warnings: [] }),
    reject(error) {
      const problem = Problem.from(error);
      const errors = problem.errors.map(({ pointer, detail }) => ({ pointer: `/render${pointer}`, detail }));
      draft.reject(new Problem({ detail: problem.message, errors }));
    },
  });
  const surface = el('div', { class: 'surface' }, picture.image);
  const progress = el('progress', { 'aria-label': 'The film', hidden: '' });
  const position = el('input', { type: 'range', min: 0, max: 1, step: 0.01, value: 0, 'aria-label': 'Frame to show' });
  const status = el('span', { class: 'clock', role: 'status' });
  const files = el('div', { class: 'files' });
  const make = button('Make film', start, { class: 'primary' });
  const cancel = button('Cancel', () => send(`v1/jobs/${made?.job.id}/cancel`, { method: 'POST' }).catch(() => {}));

  /** The last film that was asked for, with the draft that it is of. @type {{job: Job, of: string} | undefined} */
  let made;
  let following = new AbortController();
  const request = () => withVideo(draft.request);

  function preview() {
    following.abort();
    surface.replaceChildren(picture.image);
    files.replaceChildren();
    show();
    picture.show(frameOf(draft.request, position.valueAsNumber), { atOnce: !draft.resolved });
  }

  /** @param {Job} [job] */
  function show(job) {
    const busy = job !== undefined && isActive(job);
    progress.hidden = cancel.hidden = !busy;
    progress.value = job?.progress ?? 0;
    make.disabled = busy;
    position.hidden = busy || job?.status === 'succeeded';
    position.style.setProperty('--to', `${100 * position.valueAsNumber}%`);
    setText(status, statusOf(job));
  }

  async function start() {
    const of = JSON.stringify(draft.request);
    picture.stop();
    make.disabled = true;
    try {
      made = { job: await submit('animation', request()), of };
      if (surface.isConnected) update();
    } catch (error) {
      show();
      draft.reject(error);
    }
  }

  /** @param {{job: Job}} film */
  async function follow(film) {
    following.abort();
    following = new AbortController();
    const { signal } = following;
    picture.stop();
    draft.accept(film.job);
    try {
      for (show(film.job); isActive(film.job); show(film.job)) {
        film.job = await getJson(`v1/jobs/${film.job.id}`, { signal, headers: { Prefer: 'wait=1' } });
      }
      if (film.job.error) throw new Problem(film.job.error);
      if (film.job.status !== 'succeeded') return;
      const video = await videoOf(film.job);
      signal.throwIfAborted();
      surface.replaceChildren(video);
      files.replaceChildren(...fileLinks(film.job));
    } catch (error) {
      if (signal.aborted) return;
      made = undefined;
      show();
      draft.reject(error);
    }
  }

  function update() {
    if (made?.of === JSON.stringify(draft.request) && made.job.status !== 'cancelled') return follow(made);
    if (made && isActive(made.job)) toast('The last film goes on. ', el('a', { href: '#jobs' }, 'See your jobs'));
    made = undefined;
    preview();
  }

  draft.addEventListener('change', update);
  position.addEventListener('input', preview);

  const transport = el('div', { class: 'transport' }, status, position, files, cancel);
  const stage = el('div', { class: 'stage' }, surface, progress, errorNotice(draft), transport);
  const controls = panel(draft, filmSections(draft), { request, file: FILE, action: make });
  return {
    element: el('div', { class: 'workbench films' }, stage, controls),
    enter: (given) => draft.replace(given ?? draft.request),
    leave() {
      following.abort();
      picture.stop();
      surface.replaceChildren(picture.image);
    },
  };
}

/**
 * The page plays the MP4, whatever other formats are asked for.
 * @param {Request} request
 */
function withVideo(request) {
  const formats = valueAt(request, '/formats');
  const lacksIt = Array.isArray(formats) && !formats.map(enumWord).includes('mp4');
  return lacksIt ? withValues(request, { '/formats': [...formats, 'mp4'] }) : request;
}

/** @param {Job} [job] */
function statusOf(job) {
  if (!job) return 'Preview';
  if (job.status === 'running') return `Filming, ${Math.floor(100 * (job.progress ?? 0))}%`;
  return { queued: 'Waiting', succeeded: 'Done', failed: 'Failed', cancelled: 'Cancelled' }[job.status];
}
