import { choice, group } from '../panel/choices.js';
import { field } from '../panel/field.js';
import { CHARGE_AND_LAMBDA, SPIN } from '../panel/black-hole.js';
import { slider } from '../panel/slider.js';
import { INCLINATION } from '../render/camera.js';
import { featureChips } from '../render/features.js';
import { EXPOSURE, lookChoice } from '../render/image.js';
import { scaled } from '../render/sizes.js';
import { isObject, valueAt } from '../scene/pointers.js';
import { isRide } from '../scene/views.js';
import { sceneOf, unitOf } from '../scene/units.js';

/** @import { Section } from '../panel/panel.js' */
/** @import { SliderSpec } from '../panel/slider.js' */
/** @import { Draft } from '../scene/draft.js' */

/** What each choice sets going, in geometric units. Any other track can be typed as JSON. */
const MOTIONS = /** @type {Record<string, {label: string, values: number[], dimension?: 'time'}>} */ ({
  time: { label: 'The gas flows', values: [0, 100], dimension: 'time' },
  'sky.rotation': { label: 'The sky turns', values: [0, 10] },
  'camera.azimuth': { label: 'The camera circles', values: [0, 90] },
  'camera.inclination': { label: 'The camera tilts', values: [20, 86] },
  'blackHole.spin': { label: 'The spin grows', values: [0, 0.99] },
});

/** What a message calls the tracks of numbers that have no slider here. */
const TRACK_WORDS = {
  'sky.rotation': 'sky rotation',
  'camera.azimuth': 'azimuth',
  'camera.distance': 'distance',
  'camera.ride.properTime': 'proper time',
};

const WIDTHS = { 640: '640', 1280: '1,280', 1920: '1,920' };

/**
 * @param {Draft} draft
 * @param {HTMLElement} buttons
 * @returns {Section[]}
 */
export function filmSections(draft, buttons) {
  const pace = [
    slider(draft, { pointer: '/frames', label: 'Frames', min: 10, max: 600, step: 10, fallback: 120 }),
    slider(draft, { pointer: '/fps', label: 'Frames a second', min: 1, max: 60, step: 1, fallback: 30 }),
  ];
  const inclination = { ...INCLINATION, when: () => !isRide(sceneOf(draft.request)) };
  const scene = [SPIN, ...CHARGE_AND_LAMBDA, inclination, EXPOSURE].map((spec) => sceneSlider(draft, spec));
  return [
    { fields: [motionChips(draft), ...pace, widthChoice(draft), buttons] },
    { title: 'Scene', fields: [lookChoice(draft, '/render'), featureChips(draft, '/render'), ...scene] },
  ];
}

/**
 * A slider of the film's scene, which gives way to a track of the same number.
 * @param {Draft} draft
 * @param {SliderSpec} spec
 */
function sceneSlider(draft, spec) {
  const track = `/tracks/${spec.pointer.slice(1).replaceAll('/', '.')}`;
  const when = () => !draft.has(track) && spec.when?.(draft) !== false;
  return slider(draft, { ...spec, pointer: `/render${spec.pointer}`, when });
}

/** @param {Draft} draft */
function motionChips(draft) {
  const labels = Object.fromEntries(Object.entries(MOTIONS).map(([name, { label }]) => [name, label]));
  const { element, inputs } = group('checkbox', 'chips', 'What moves', labels);
  for (const input of inputs) {
    const { values, dimension } = MOTIONS[input.value];
    const pointer = `/tracks/${input.value}`;
    /** The track that was unticked, to put back as it was. @type {unknown} */
    let removed;
    draft.addEventListener('open', () => (removed = undefined));
    input.addEventListener('change', () => {
      const track = removed ?? values.map((value) => value * unitOf(draft.request, dimension));
      removed = valueAt(draft.request, pointer);
      draft.set({ [pointer]: input.checked ? track : undefined });
    });
    draft.watch(() => {
      input.checked = draft.has(pointer);
      // A riding camera goes where it falls.
      const isOffered = input.checked || !(input.value.startsWith('camera.') && isRide(sceneOf(draft.request)));
      input.closest('label')?.toggleAttribute('hidden', !isOffered);
    });
  }
  return field(draft, { pointer: '/tracks', label: 'What moves', options: TRACK_WORDS }, element, inputs);
}

/** @param {Draft} draft */
function widthChoice(draft) {
  /** @param {string} width */
  function choose(width) {
    const render = valueAt(draft.request, '/render');
    draft.set({ '/render': scaled(isObject(render) ? render : {}, Number(width)) });
  }
  const spec = { pointer: '/render/image/width', label: 'Width in pixels', options: WIDTHS, fallback: '1280', choose };
  return choice(draft, spec);
}
