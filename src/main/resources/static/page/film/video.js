import { signedUrl } from '../api/jobs.js';
import { el, openDialog } from '../ui/dom.js';

/** @import { Job } from '../api/types.js' */

export const VIDEO = 'animation.mp4';

/**
 * Plays a finished job's film in a loop, unless the viewer has asked for less motion.
 * @param {Job} job
 */
export async function videoOf(job) {
  const src = await signedUrl(job, job.files?.[VIDEO].href ?? '');
  const video = el('video', { src, controls: '', loop: '', playsinline: '', 'aria-label': 'The film' });
  // A browser starts only a muted film by itself.
  video.muted = true;
  video.autoplay = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  return video;
}

/**
 * @param {Job} job
 * @param {string} title
 */
export async function playInDialog(job, title) {
  const close = el('form', { method: 'dialog' }, el('button', {}, 'Close'));
  openDialog(title, await videoOf(job), close).classList.add('player');
}
