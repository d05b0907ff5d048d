import { isActive } from '../api/jobs.js';
import { group } from '../panel/choices.js';
import { holeSection, spacetimeFacts } from '../panel/black-hole.js';
import { keepButton, panel, errorNotice } from '../panel/panel.js';
import { hashOf } from '../scene/url.js';
import { Draft } from '../scene/draft.js';
import { valueAt, withValues } from '../scene/pointers.js';
import { unitOf } from '../scene/units.js';
import { button, download, el } from '../ui/dom.js';
import { makeRotatable } from '../ui/gestures.js';
import { toast } from '../ui/notices.js';
import { cameraGestures, FRAMING } from './camera.js';
import { Comparison } from './comparison.js';
import { cameraSection, diskSection, hasDisk } from './fields.js';
import { Picture } from './picture.js';
import { RayPicker } from './ray-picker.js';
import { fitted, scaled } from './sizes.js';
import { skySection } from './sky.js';

/** @import { Request } from '../api/types.js' */

const OPENING = { blackHole: { spin: 0.6 }, camera: { inclination: 84 } };
const FILE = { type: 'image/png', name: 'umbra.png' };
/** In M: about an orbit of the disk's bright part. */
const FILMED_TIME = 100;
const WIDTHS = { 1920: '1,920', 3840: '3,840', 7680: '7,680' };

/** @returns {import('../main.js').View} */
export function createView() {
  const draft = new Draft('render', OPENING, FRAMING);
  const surface = el('div', { class: 'surface' });
  const progress = el('progress', { 'aria-label': 'The full picture', hidden: '' });
  /** What the picture shows: the draft, at the size of the screen. @type {Request} */
  let shown = draft.request;
  const request = () => shown;

  const picture = new Picture('A black hole, with the light of its disk and of the sky bent round it', {
    accept(job) {
      progress.hidden = !job || !isActive(job);
      progress.value = job?.progress ?? 0;
      draft.accept(job);
    },
    reject(error) {
      progress.hidden = true;
      draft.reject(error);
    },
  });
  const comparison = new Comparison(request);
  const rays = new RayPicker(draft, surface, request);

  const fit = () => fitted(draft.request, { width: surface.clientWidth, height: surface.clientHeight });
  function show() {
    if (!surface.isConnected) return;
    shown = fit();
    // A new scene is not waited on, because dragging needs the defaults that its job echoes.
    picture.show(shown, { atOnce: !draft.resolved });
    comparison.follow();
    rays.follow();
  }
  draft.addEventListener('change', show);
  new ResizeObserver(() => (JSON.stringify(fit()) === JSON.stringify(shown) ? rays.follow() : show())).observe(surface);

  surface.append(picture.image, comparison.image, rays.marker);
  makeRotatable(surface, 'The black hole. Enter traces a ray, and Shift with an arrow moves that ray.', {
    ...cameraGestures(draft),
    tap: (event) => rays.tap(event),
  });

  const hint = el('p', { class: 'hint' }, 'Drag to turn · Scroll or pinch to move closer · Click to follow a ray');
  surface.addEventListener('pointerdown', () => hint.classList.add('done'));
  const stage = el(
    'div',
    { class: 'stage' },
    surface,
    comparison.divider,
    progress,
    hint,
    spacetimeFacts(draft),
    errorNotice(draft),
  );
  const sections = [
    holeSection(draft),
    diskSection(draft),
    skySection(draft, comparison.control, () => comparison.turn(true)),
    cameraSection(draft),
    largeSection(request),
    filmSection(draft),
  ];
  const controls = panel(draft, sections, { request, file: FILE, action: saveButton(picture.image) });

  return {
    element: el('div', { class: 'workbench' }, stage, rays.card.element, controls),
    enter(given) {
      if (given) comparison.turn(false);
      draft.replace(given ?? draft.request);
    },
    leave() {
      picture.stop();
      comparison.stop();
    },
  };
}

/** @param {HTMLImageElement} image */
function saveButton(image) {
  return button('Save PNG', () => {
    if (image.dataset.quality === 'full') download(image.src, FILE.name);
    else toast('The full picture is not here yet.');
  });
}

/**
 * @param {() => Request} request
 * @returns {import('../panel/panel.js').Section}
 */
function largeSection(request) {
  const { element, inputs } = group('radio', 'segments', 'Width in pixels', WIDTHS);
  inputs[1].checked = true;
  const width = () => Number(inputs.find((input) => input.checked)?.value);
  const start = keepButton('Render as a job', 'render', () => scaled(request(), width()));
  return { title: 'Large picture', fields: [el('div', { class: 'field large' }, element, start)] };
}

/**
 * @param {Draft} draft
 * @returns {import('../panel/panel.js').Section}
 */
function filmSection(draft) {
  const open = button('Film this scene', () => {
    const features = valueAt(draft.request, '/disk/features') ?? [{ type: 'turbulence' }];
    const now = draft.number('/time') ?? 0;
    const film = hasDisk(draft)
      ? {
          render: withValues(draft.request, { '/disk/features': features, '/time': undefined }),
          tracks: { time: [now, now + FILMED_TIME * unitOf(draft.request, 'time')] },
        }
      : { render: withValues(draft.request, { '/sky/rotation': undefined }), tracks: { 'sky.rotation': [0, 10] } };
    location.hash = hashOf('animation', film);
  });
  return { title: 'Film', fields: [el('div', { class: 'field' }, open)] };
}
