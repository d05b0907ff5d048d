import { send } from '../api/http.js';
import { isActive, signedUrl } from '../api/jobs.js';
import { playInDialog, VIDEO } from '../film/video.js';
import { styleOf } from '../orbit/paths.js';
import { numberAt, valueAt } from '../scene/pointers.js';
import { sceneOf } from '../scene/units.js';
import { linkTo } from '../scene/views.js';
import { actionButton, button, el, setText } from '../ui/dom.js';
import { short } from '../ui/numbers.js';
import { showError, fileLinks } from './files.js';

/** @import { Job, Request } from '../api/types.js' */

const MAX_THUMBNAIL_BYTES = 8e6;

/** @param {Request} scene */
const sizeOf = (scene) => `${valueAt(scene, '/image/width')} × ${valueAt(scene, '/image/height')}`;

/**
 * The kinds of job that have a view to open in, and what each is called.
 * @type {Record<string, ((request: Request) => string) | undefined>}
 */
const TITLES = {
  render: (request) => `Picture, ${sizeOf(request)}`,
  animation: (request) => `Film, ${valueAt(request, '/frames')} frames of ${sizeOf(sceneOf(request))}`,
  orbit: (request) =>
    `Orbit by ${[valueAt(request, '/methods')]
      .flat()
      .map((method) => styleOf(String(method)).label)
      .join(', ')}`,
};

/**
 * A job in the list. It is updated in place, so that the keyboard's focus stays where it is.
 * @param {Job} first
 * @param {() => void} refresh
 */
export function jobRow(first, refresh) {
  const { id, kind, request, createdAt } = first;
  /** @type {(method: string, path: string) => Promise<void>} */
  const act = (method, path) => send(`v1/jobs/${id}${path}`, { method }).catch(showError).then(refresh);

  const thumbnail = el('div', { class: 'thumbnail' }, kind);
  const status = el('span', { class: 'status' });
  const progress = el('progress', { 'aria-label': 'Progress' });
  const error = el('p', { class: 'message error' });
  const files = el('div', { class: 'files' });
  const cancel = actionButton('Cancel', () => act('POST', '/cancel'));
  const open = TITLES[kind] ? [el('a', { class: 'button', href: linkTo(kind, request) }, 'Open')] : [];
  const spin = numberAt(sceneOf(request), '/blackHole/spin');
  const submitted = new Date(createdAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

  const title = TITLES[kind]?.(request) ?? kind[0].toUpperCase() + kind.slice(1);
  const element = el(
    'li',
    { class: 'job', 'data-id': id },
    thumbnail,
    el(
      'div',
      { class: 'about' },
      el('h3', {}, title),
      el('p', {}, status, spin === undefined ? '' : ` · spin ${spin}`, ` · ${submitted}`),
      progress,
      error,
      files,
    ),
    el(
      'div',
      { class: 'buttons' },
      ...open,
      cancel,
      deleteButton(() => act('DELETE', '')),
    ),
  );

  /** @param {Job} job */
  function update(job) {
    progress.hidden = cancel.hidden = !isActive(job);
    progress.value = job.progress ?? 0;
    status.dataset.status = job.status;
    setText(status, statusOf(job));
    setText(error, job.error?.detail ?? '');
    if (job.status !== 'succeeded' || files.childElementCount > 0) return;
    files.append(...fileLinks(job));
    if (job.files?.[VIDEO]) thumbnail.replaceChildren(button('Play', () => playInDialog(job, title).catch(showError)));
    const picture =
      job.files?.['image.jpg'] ?? job.files?.['image.png'] ?? job.files?.['sheet.png'] ?? job.files?.['orbit.svg'];
    if (picture && picture.bytes < MAX_THUMBNAIL_BYTES) {
      signedUrl(job, picture.href)
        .then((src) =>
          thumbnail.replaceChildren(
            el('img', { alt: '', loading: 'lazy', src, class: src.includes('.svg') ? 'paper' : '' }),
          ),
        )
        .catch(showError);
    }
  }
  return { element, update };
}

/** @param {Job} job */
function statusOf({ status, progress = 0, result }) {
  if (status === 'running') return `running, ${Math.floor(100 * progress)}%`;
  return result?.seconds ? `${status} in ${short(result.seconds, 2)} s` : status;
}

/**
 * Asks once more, since nothing brings a job back.
 * @param {() => Promise<void>} remove
 */
function deleteButton(remove) {
  const element = actionButton('Delete', () => (element.classList.contains('danger') ? remove() : arm(true)));
  /** @param {boolean} armed */
  function arm(armed) {
    element.classList.toggle('danger', armed);
    element.textContent = armed ? 'Delete for good' : 'Delete';
  }
  element.addEventListener('blur', () => arm(false));
  return element;
}
