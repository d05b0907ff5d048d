// The controls of the picture as a whole: its look and its size.
import { choice } from '../panel/choices.js';
import { slider } from '../panel/slider.js';
import { numberAt } from '../scene/pointers.js';
import { sizeOf } from './sizes.js';

/** @import { SliderSpec } from '../panel/slider.js' */
/** @import { Draft } from '../scene/draft.js' */

/** @type {SliderSpec} */
export const EXPOSURE = {
  pointer: '/image/exposure',
  label: 'Exposure',
  min: -4,
  max: 4,
  step: 0.1,
  fallback: 0,
  unit: 'EV',
};

const SIZES = { window: 'Window', '1920x1080': 'Full HD', '3840x2160': '4K', '7680x4320': '8K' };

/**
 * @param {Draft} draft
 * @param {string} [scene] Where the scene stands in the request.
 */
export function lookChoice(draft, scene = '') {
  const options = { cinema: 'Cinema', plain: 'Plain' };
  return choice(draft, { pointer: `${scene}/look`, label: 'Look', options, fallback: 'plain' });
}

/**
 * The size that Save gives. The stage shows the same frame, so it belongs to the scene and its link.
 * @param {Draft} draft
 * @returns {import('../panel/panel.js').Section}
 */
export function sizeSection(draft) {
  const [width, height] = ['/image/width', '/image/height'];
  /** @param {string} value */
  function choose(value) {
    const [columns, rows] = value === 'window' ? [] : value.split('x').map(Number);
    // A blur is in pixels.
    const blur = numberAt(draft.request, '/image/blur');
    const blurred = blur && columns && { '/image/blur': (blur * columns) / sizeOf(draft.request).width };
    draft.set({ [width]: columns, [height]: rows, ...blurred });
  }
  const chosen = () =>
    draft.has(width) || draft.has(height) ? `${draft.value(width)}x${draft.value(height)}` : 'window';
  const side = { min: 100, max: 8000, unit: 'px', digits: 7 };
  const sides = [
    slider(draft, { pointer: width, label: 'Width', ...side }),
    slider(draft, { pointer: height, label: 'Height', ...side }),
  ];
  const sizes = choice(draft, {
    pointer: '/image',
    exact: true,
    label: 'Common sizes',
    options: SIZES,
    chosen,
    choose,
  });
  return { title: 'Size to save', fields: [sizes, ...sides] };
}
