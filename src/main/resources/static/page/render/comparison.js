import { switchControl } from '../panel/choices.js';
import { enumWord, valueAt, withValues } from '../scene/pointers.js';
import { el, setText } from '../ui/dom.js';
import { ProgressiveImage } from './progressive-image.js';

/** @import { Request } from '../api/types.js' */

/** @param {Request} request */
const withoutHole = (request) =>
  withValues(request, { '/lensing': false, '/products': undefined, '/subring': undefined });

/**
 * Before and after: the sky without the hole, laid over the picture up to a line that can be moved. It fires `change`
 * when that part changes.
 */
export class Comparison extends EventTarget {
  #before = new ProgressiveImage('The same sky without the black hole', {
    accept: () => this.#display(true),
    reject: () => this.#display(false, 'This scene has no “before”.'),
  });
  #switch = switchControl('Before and after', (on) => this.setEnabled(on));
  #message = el('p', { class: 'message', 'aria-live': 'polite' });
  #line = el('input', { type: 'range', step: 0.5, value: 30, 'aria-label': 'The line between before and after' });
  #divider = el('div', { class: 'divider' }, el('span', {}, 'Before'), el('span', {}, 'After'), this.#line);
  control = el('div', { class: 'field' }, this.#switch.element, this.#message);
  #stage;

  /** @param {import('./picture-stage.js').PictureStage} stage */
  constructor(stage) {
    super();
    this.#stage = stage;
    this.#before.element.className = 'before';
    this.#display(false);
    stage.surface.append(this.#before.element);
    stage.surface.after(this.#divider);
    stage.addEventListener('show', () => this.#update());
    this.#line.addEventListener('input', () => {
      stage.element.style.setProperty('--split', `${this.#line.value}%`);
      this.dispatchEvent(new Event('change'));
    });
  }

  /** @param {boolean} on */
  setEnabled(on) {
    this.#switch.input.checked = on;
    this.#update();
  }

  /**
   * The request whose picture shows at this place.
   * @param {number} across As a fraction of the stage's width.
   */
  requestAt(across) {
    const isBefore = !this.#divider.hidden && 100 * across < this.#line.valueAsNumber;
    return isBefore ? withoutHole(this.#stage.shown) : this.#stage.shown;
  }

  stop() {
    this.#before.stop();
  }

  #update() {
    const on = this.#switch.input.checked && this.control.isConnected;
    const isAtInfinity = enumWord(valueAt(this.#stage.request, '/camera/projection')) === 'bardeen';
    if (on && !isAtInfinity) return this.#before.show(withoutHole(this.#stage.shown));
    this.stop();
    this.#display(false, on ? 'The projection “From afar” has no “before”.' : '');
  }

  /** @param {boolean} visible */
  #display(visible, whyNot = '') {
    setText(this.#message, whyNot);
    if (this.#divider.hidden === !visible) return;
    this.#before.element.hidden = this.#divider.hidden = !visible;
    this.dispatchEvent(new Event('change'));
  }
}
