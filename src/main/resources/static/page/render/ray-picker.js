import { post, Problem } from '../api/http.js';
import { el } from '../ui/dom.js';
import { ARROWS } from '../ui/gestures.js';
import { toast } from '../ui/notices.js';
import { clamp } from '../ui/numbers.js';
import { oneAtATime } from '../ui/async.js';
import { RayCard } from './ray-card.js';
import { sizeOf } from './sizes.js';

/** @import { Request } from '../api/types.js' */

const FRACTION_PER_KEY = 0.01;

/** Marks a pixel, and keeps its ray on show while the scene changes. */
export class RayPicker {
  marker = el('div', { class: 'marker', hidden: '' });
  /** The position in the picture, as fractions of its width and height. */
  #position = [0.5, 0.5];
  #surface;
  #request;

  /**
   * @param {import('../scene/draft.js').Draft} draft
   * @param {HTMLElement} surface The element in which the picture is centred.
   * @param {() => Request} request
   */
  constructor(draft, surface, request) {
    this.#surface = surface;
    this.#request = request;
    this.card = new RayCard(draft, () => {
      this.#close();
      surface.focus();
    });
    surface.addEventListener('keydown', (event) => {
      const arrow = event.shiftKey ? ARROWS[event.key] : event.key === 'Enter' && [0, 0];
      if (event.key === 'Escape') this.#close();
      if (!arrow) return;
      event.preventDefault();
      this.#pick(this.#position.map((fraction, axis) => clamp(fraction + arrow[axis] * FRACTION_PER_KEY, 0, 1)));
    });
  }

  /** @param {PointerEvent} event */
  tap({ clientX, clientY }) {
    const box = this.#surface.getBoundingClientRect();
    const { left, top, width, height } = this.#pictureBox();
    const position = [(clientX - box.left - left) / width, (clientY - box.top - top) / height];
    if (position.every((fraction) => fraction >= 0 && fraction <= 1)) this.#pick(position);
  }

  /** Traces the marked pixel again. */
  follow = oneAtATime(async () => {
    if (this.marker.hidden) return;
    const render = this.#request();
    const [x, y] = this.#position;
    const box = this.#pictureBox();
    this.marker.style.translate = `${box.left + x * box.width}px ${box.top + y * box.height}px`;

    const { width, height } = sizeOf(render);
    const pixel = {
      col: Math.min(width - 1, Math.floor(x * width)),
      row: Math.min(height - 1, Math.floor(y * height)),
    };
    try {
      const ray = await (await post('v1/rays', { render, ...pixel })).json();
      if (!this.marker.hidden) this.card.show(ray);
    } catch (error) {
      this.card.element.hidden = true;
      // An error in the scene already stands beside its field.
      const [first] = Problem.from(error).errors;
      if (!first.pointer.startsWith('/render/')) toast(first.detail);
    }
  });

  /** @param {number[]} position */
  #pick(position) {
    this.#position = position;
    this.marker.hidden = false;
    this.follow();
  }

  #close() {
    this.marker.hidden = this.card.element.hidden = true;
  }

  #pictureBox() {
    const { clientWidth, clientHeight } = this.#surface;
    const size = sizeOf(this.#request());
    const scale = Math.min(clientWidth / size.width, clientHeight / size.height);
    const [width, height] = [scale * size.width, scale * size.height];
    return { left: (clientWidth - width) / 2, top: (clientHeight - height) / 2, width, height };
  }
}
