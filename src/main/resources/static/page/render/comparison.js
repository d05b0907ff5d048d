import { switchControl } from '../panel/choices.js';
import { withValues } from '../scene/pointers.js';
import { el } from '../ui/dom.js';
import { Picture } from './picture.js';

/** @import { Request } from '../api/types.js' */

/** Before and after: the sky without the hole, laid over the picture up to a line that can be moved. */
export class Comparison {
  // A request that is rejected here is rejected for the main picture too, which shows why.
  #before = new Picture('The same sky without the black hole', { accept() {}, reject() {} });
  #switch = switchControl('Before and after', (on) => this.turn(on));
  #request;

  /** @param {() => Request} request */
  constructor(request) {
    this.#request = request;
    const divider = el('input', {
      type: 'range',
      step: 0.5,
      value: 30,
      'aria-label': 'The line between before and after',
    });
    this.image = this.#before.image;
    this.image.className = 'before';
    this.image.hidden = true;
    this.control = this.#switch.element;
    this.divider = el(
      'div',
      { class: 'divider', hidden: '' },
      el('span', {}, 'Before'),
      el('span', {}, 'After'),
      divider,
    );
    divider.addEventListener('input', () =>
      this.divider.parentElement?.style.setProperty('--split', `${divider.value}%`),
    );
  }

  /** @param {boolean} on */
  turn(on) {
    this.#switch.input.checked = on;
    this.image.hidden = this.divider.hidden = !on;
    this.follow();
  }

  follow() {
    if (this.image.hidden || !this.image.isConnected) return this.stop();
    this.#before.show(withValues(this.#request(), { '/lensing': false, '/products': undefined }));
  }

  stop() {
    this.#before.stop();
  }
}
