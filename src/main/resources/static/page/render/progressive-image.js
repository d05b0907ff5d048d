import { post, Problem } from '../api/http.js';
import { runForFiles } from '../api/jobs.js';
import { isSame } from '../scene/pointers.js';
import { oneAtATime } from '../ui/async.js';
import { el } from '../ui/dom.js';
import { nextPreviewPixels, preview } from './sizes.js';

/** @import { FieldMessage, Job, Request } from '../api/types.js' */

/** How long the request must stay unchanged before the full picture is begun. */
const DEBOUNCE_MS = 250;
const FIRST_PREVIEW_PIXELS = 192 * 128;

/**
 * @typedef {object} Listener
 * @property {(job?: Job) => void} accept The newest request gave a preview, or its job has news.
 * @property {(errors: FieldMessage[]) => void} reject
 * @property {(response: Response) => void} [onPreview] For its headers.
 */

/** @param {Response} response */
const renderMs = ({ headers }) => Number(headers.get('Server-Timing')?.match(/render;dur=([\d.]+)/)?.[1] ?? Infinity);

/** An image that follows a changing request: by previews while it changes, and in full once it is idle. */
export class ProgressiveImage {
  /** @type {Request | undefined} */
  #wanted;
  /** @type {{request: Request, blob: Blob} | undefined} */
  #lastFull;
  #listener;
  #pixels = FIRST_PREVIEW_PIXELS;
  #debounceMs = DEBOUNCE_MS;
  #debounceTimer = 0;
  #previewing = new AbortController();
  #rendering = new AbortController();

  /**
   * @param {string} description
   * @param {Listener} listener
   */
  constructor(description, listener) {
    this.element = el('img', { alt: description, draggable: 'false' });
    this.#listener = listener;
  }

  /** @param {Request} request */
  show(request, { atOnce = false } = {}) {
    this.#wanted = request;
    this.#debounceMs = atOnce ? 0 : DEBOUNCE_MS;
    this.#cancelFull();
    this.element.ariaBusy = 'true';
    this.#preview();
  }

  stop() {
    this.#wanted = undefined;
    this.#cancelFull();
    this.#previewing.abort();
    this.#previewing = new AbortController();
  }

  /**
   * The full picture of just this request, if that is the last one that came.
   * @param {Request} request
   */
  fullPictureOf(request) {
    return isSame(request, this.#lastFull?.request) ? this.#lastFull?.blob : undefined;
  }

  #cancelFull() {
    clearTimeout(this.#debounceTimer);
    this.#rendering.abort();
  }

  #preview = oneAtATime(async () => {
    const request = this.#wanted;
    if (!request) return;
    const { signal } = this.#previewing;
    const start = performance.now();
    try {
      const response = await post('v1/previews', preview(request, this.#pixels, 1), { signal });
      await this.#display(await response.blob(), 'preview');
      this.#listener.onPreview?.(response);
      this.#pixels = nextPreviewPixels(this.#pixels, performance.now() - start, renderMs(response));
      if (request === this.#wanted) this.#listener.accept();
    } catch (error) {
      // Where previews are busy or limited, a job may still succeed.
      const { errors } = Problem.from(error);
      if (errors.some(({ pointer }) => pointer !== '' && pointer !== '/image')) return this.#reject(request, error);
      if (errors[0].pointer === '/image') this.#pixels = nextPreviewPixels(this.#pixels, Infinity);
    }
    if (request !== this.#wanted) return;
    clearTimeout(this.#debounceTimer);
    this.#debounceTimer = setTimeout(() => this.#renderInFull(request), this.#debounceMs);
  });

  /** @param {Request} request */
  async #renderInFull(request) {
    this.#rendering = new AbortController();
    const { signal } = this.#rendering;
    try {
      const options = { files: ['image.png'], signal, onJob: this.#listener.accept };
      const blob = (await runForFiles('render', request, options)).blobs['image.png'];
      this.#lastFull = { request, blob };
      await this.#display(blob, 'full');
      if (!signal.aborted) this.element.ariaBusy = 'false';
    } catch (error) {
      if (!signal.aborted) this.#reject(request, error);
    }
  }

  /**
   * @param {Request} request
   * @param {unknown} error
   */
  #reject(request, error) {
    if (request !== this.#wanted) return;
    this.element.ariaBusy = 'false';
    this.element.dataset.quality = 'stale';
    this.#listener.reject(Problem.from(error).errors);
  }

  /**
   * @param {Blob} blob
   * @param {'preview' | 'full'} quality
   */
  async #display(blob, quality) {
    const old = this.element.src;
    this.element.src = URL.createObjectURL(blob);
    this.element.dataset.quality = quality;
    // This fails only when a newer picture has taken its place.
    await this.element.decode().catch(() => {});
    URL.revokeObjectURL(old);
  }
}
