import { post, Problem } from '../api/http.js';
import { el } from '../ui/dom.js';
import { ARROWS } from '../ui/gestures.js';
import { toast } from '../ui/notices.js';
import { clamp } from '../ui/numbers.js';
import { oneAtATime } from '../ui/async.js';
import { RayCard } from './ray-card.js';
import { sizeOf } from './sizes.js';

const FRACTION_PER_KEY = 0.01;

/** Marks a pixel, and keeps its ray on show while the scene changes. */
export class RayPicker {
  #marker = el('div', { class: 'marker', hidden: '' });
  /** The position in the picture, as fractions of its width and height. */
  #position = [0.5, 0.5];
  #stage;
  #comparison;
  /** Whether the next ray is one that the user has just asked for. */
  #picked = false;

  /**
   * @param {import('../scene/draft.js').Draft} draft
   * @param {import('./picture-stage.js').PictureStage} stage
   * @param {import('./comparison.js').Comparison} comparison
   */
  constructor(draft, stage, comparison) {
    const { surface } = stage;
    this.#stage = stage;
    this.#comparison = comparison;
    surface.append(this.#marker);
    stage.addEventListener('show', this.#trace);
    stage.addEventListener('resize', this.#trace);
    comparison.addEventListener('change', this.#trace);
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
    const box = this.#stage.surface.getBoundingClientRect();
    const { left, top, width, height } = this.#pictureBox();
    const position = [(clientX - box.left - left) / width, (clientY - box.top - top) / height];
    if (position.every((fraction) => fraction >= 0 && fraction <= 1)) this.#pick(position);
  }

  /** Traces the marked pixel again. */
  #trace = oneAtATime(async () => {
    if (this.#marker.hidden) return;
    const [x, y] = this.#position;
    const box = this.#pictureBox();
    this.#marker.style.translate = `${box.left + x * box.width}px ${box.top + y * box.height}px`;

    const render = this.#comparison.requestAt((box.left + x * box.width) / this.#stage.surface.clientWidth);
    const { width, height } = sizeOf(render);
    const pixel = {
      col: Math.min(width - 1, Math.floor(x * width)),
      row: Math.min(height - 1, Math.floor(y * height)),
    };
    try {
      const ray = await (await post('v1/rays', { render, ...pixel })).json();
      if (this.#marker.hidden) return;
      this.card.show(ray, String(render.lensing) !== 'false');
      // The panel may have been scrolled away from it.
      if (this.#picked) this.card.element.scrollIntoView({ block: 'start' });
      this.#picked = false;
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
    this.#marker.hidden = false;
    this.#picked = true;
    this.#trace();
  }

  #close() {
    this.#marker.hidden = this.card.element.hidden = true;
  }

  #pictureBox() {
    const { clientWidth, clientHeight } = this.#stage.surface;
    const size = sizeOf(this.#stage.shown);
    const scale = Math.min(clientWidth / size.width, clientHeight / size.height);
    const [width, height] = [scale * size.width, scale * size.height];
    return { left: (clientWidth - width) / 2, top: (clientHeight - height) / 2, width, height };
  }
}
