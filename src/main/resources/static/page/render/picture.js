import { post, Problem } from '../api/http.js';
import { runForFile } from '../api/jobs.js';
import { el } from '../ui/dom.js';
import { clamp } from '../ui/numbers.js';
import { oneAtATime } from '../ui/async.js';
import { preview } from './sizes.js';

/** @import { Job, Request } from '../api/types.js' */

/** How long the request must stay unchanged before the full picture is begun. */
const DEBOUNCE_MS = 250;
/** A move may wait for the preview under way and then for its own, so each gets well under half of 150 ms. */
const PREVIEW_MS = 45;
const MIN_PIXELS = 200 * 130;
const MAX_PIXELS = 720 * 480;

/**
 * @typedef {object} Listener
 * @property {(job?: Job) => void} accept The newest request gave a preview, or its job has news.
 * @property {(error: unknown) => void} reject
 */

/** An image that follows a changing request: by previews while it changes, and in full once it is idle. */
export class Picture {
  /** @type {Request | undefined} */
  #wanted;
  #listener;
  #pixels = 2 * MIN_PIXELS;
  #debounceMs = DEBOUNCE_MS;
  #debounceTimer = 0;
  #previewing = new AbortController();
  #rendering = new AbortController();

  /**
   * @param {string} description
   * @param {Listener} listener
   */
  constructor(description, listener) {
    this.image = el('img', { alt: description, draggable: 'false' });
    this.#listener = listener;
  }

  /** @param {Request} request */
  show(request, { atOnce = false } = {}) {
    this.#wanted = request;
    this.#debounceMs = atOnce ? 0 : DEBOUNCE_MS;
    this.#dropFull();
    this.image.ariaBusy = 'true';
    this.#preview();
  }

  stop() {
    this.#wanted = undefined;
    this.#dropFull();
    this.#previewing.abort();
    this.#previewing = new AbortController();
  }

  #dropFull() {
    clearTimeout(this.#debounceTimer);
    this.#rendering.abort();
  }

  #preview = oneAtATime(async () => {
    const request = this.#wanted;
    if (!request) return;
    const { signal } = this.#previewing;
    const start = performance.now();
    try {
      const blob = await (await post('v1/previews', preview(request, this.#pixels, 1), { signal })).blob();
      this.#adapt(performance.now() - start);
      await this.#display(blob, 'preview');
      if (request === this.#wanted) this.#listener.accept();
    } catch (error) {
      // Where previews are busy or limited, a job may still succeed.
      const sceneIsWrong = Problem.from(error).errors.some(({ pointer }) => pointer !== '' && pointer !== '/image');
      if (sceneIsWrong) return this.#reject(request, error);
    }
    if (request === this.#wanted) this.#debounceTimer = setTimeout(() => this.#renderInFull(request), this.#debounceMs);
  });

  /** @param {Request} request */
  async #renderInFull(request) {
    this.#rendering = new AbortController();
    const { signal } = this.#rendering;
    try {
      const { blob } = await runForFile('render', request, { file: 'image.png', signal, onJob: this.#listener.accept });
      await this.#display(blob, 'full');
      if (request === this.#wanted) this.image.ariaBusy = 'false';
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
    this.image.ariaBusy = 'false';
    this.#listener.reject(error);
  }

  /**
   * Makes previews as large as the service and the network can deliver in time.
   * @param {number} milliseconds
   */
  #adapt(milliseconds) {
    this.#pixels = clamp(this.#pixels * clamp(PREVIEW_MS / milliseconds, 0.6, 1.15), MIN_PIXELS, MAX_PIXELS);
  }

  /**
   * @param {Blob} blob
   * @param {'preview' | 'full'} quality
   */
  async #display(blob, quality) {
    const old = this.image.src;
    this.image.src = URL.createObjectURL(blob);
    this.image.dataset.quality = quality;
    // This fails only when a newer picture has taken its place.
    await this.image.decode().catch(() => {});
    URL.revokeObjectURL(old);
  }
}
