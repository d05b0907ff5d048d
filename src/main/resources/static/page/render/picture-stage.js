import { fileOf, follow, isActive, runForFiles, signedUrl, submit } from '../api/jobs.js';
import { submitButton } from '../panel/actions.js';
import { errorNotice, panel } from '../panel/panel.js';
import { isSame } from '../scene/pointers.js';
import { download, downloadBlob, el } from '../ui/dom.js';
import { toast } from '../ui/notices.js';
import { ProgressiveImage } from './progressive-image.js';
import { fitted, forScreen } from './sizes.js';

/** @import { Job, Request } from '../api/types.js' */
/** @import { Draft } from '../scene/draft.js' */
/** @import { Size } from './sizes.js' */

const FILE = { type: 'image/png', name: 'umbra.png' };
const MAX_PIXEL_RATIO = 2;

/**
 * @typedef {object} StageOptions
 * @property {string} description Of the picture, for those who cannot see it.
 * @property {string} [hint] What a hand can do with it.
 * @property {(box: Size) => Size} [size] The picture's pixels, from those of the screen.
 * @property {(response: Response) => void} [onPreview]
 */

/**
 * The live picture of a draft, for each view that edits a render. It fires `show` when it begins another picture, and
 * `resize` when only its place on the screen has changed.
 */
export class PictureStage extends EventTarget {
  #draft;
  #image;
  #size;

  /**
   * @param {Draft} draft
   * @param {StageOptions} options
   */
  constructor(draft, { description, hint = '', size = (box) => box, onPreview }) {
    super();
    this.#draft = draft;
    this.#size = size;
    /** What Save and curl give: the draft, with its size. */
    this.request = draft.request;
    const progress = el('progress', { 'aria-label': 'The full picture', hidden: '' });
    this.#image = new ProgressiveImage(description, {
      accept(job) {
        progress.hidden = !job || !isActive(job);
        progress.value = job?.progress ?? 0;
        draft.accept(job);
      },
      onPreview,
      reject(errors) {
        progress.hidden = true;
        draft.reject(errors);
      },
    });
    const hintLine = el('p', { class: 'hint' }, hint);
    this.surface = el('div', { class: 'surface' }, this.#image.element);
    this.surface.addEventListener('pointerdown', () => hintLine.classList.add('done'));
    this.element = el('div', { class: 'stage' }, this.surface, progress, hintLine, errorNotice(draft));

    draft.addEventListener('change', () => this.#show());
    new ResizeObserver(() => {
      if (!this.surface.isConnected) return;
      if (isSame(this.#fit(), this.request)) this.dispatchEvent(new Event('resize'));
      else this.#show();
    }).observe(this.surface);
  }

  /** What is on the screen, which is smaller than a very large request. */
  get shown() {
    return forScreen(this.request);
  }

  /** @param {Parameters<typeof panel>[1]} sections */
  panel(sections) {
    const action = submitButton(this.#draft, 'Save PNG', (showProgress) => this.#save(showProgress));
    return panel(this.#draft, sections, { request: () => this.request, file: FILE, action });
  }

  stop() {
    this.#image.stop();
  }

  #fit() {
    const ratio = Math.min(MAX_PIXEL_RATIO, devicePixelRatio);
    const box = { width: ratio * this.surface.clientWidth, height: ratio * this.surface.clientHeight };
    return fitted(this.#draft.request, this.#size(box));
  }

  #show() {
    if (!this.surface.isConnected) return;
    this.request = this.#fit();
    // A new scene is not waited on, because dragging needs the defaults that its job echoes.
    this.#image.show(this.shown, { atOnce: !this.#draft.resolved });
    this.dispatchEvent(new Event('show'));
  }

  /** @param {(fraction?: number) => void} showProgress */
  async #save(showProgress) {
    const { request } = this;
    /** @param {Job} job */
    const onJob = (job) => showProgress(job.progress);
    if (request === this.shown) {
      const render = async () => (await runForFiles('render', request, { files: ['image.png'], onJob })).blobs;
      return downloadBlob(this.#image.fullPictureOf(request) ?? (await render())['image.png'], FILE.name);
    }
    // A large picture is a job in the list, where it outlasts this page and can be cancelled.
    const submitted = await submit('render', request);
    toast('The picture is saved when it is ready. ', el('a', { href: '#jobs' }, 'See your jobs'));
    const job = await follow(submitted, { onJob });
    download(await signedUrl(job, fileOf(job, 'image.png').href), FILE.name);
  }
}
