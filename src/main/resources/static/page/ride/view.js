import { startFilm } from '../film/last-film.js';
import { startChoice, startSliders } from '../orbit/start.js';
import { submitButton } from '../panel/actions.js';
import { holeSection, SPIN } from '../panel/black-hole.js';
import { toggle } from '../panel/choices.js';
import { buttonRow, resetButton } from '../panel/panel.js';
import { slide, slider } from '../panel/slider.js';
import { FIELD_OF_VIEW, projectionChoice, projectionOf } from '../render/camera.js';
import { diskSection } from '../render/disk.js';
import { EXPOSURE, lookChoice, sizeSection } from '../render/image.js';
import { PictureStage } from '../render/picture-stage.js';
import { fitted } from '../render/sizes.js';
import { skyFields } from '../render/sky.js';
import { createDraft, navigate } from '../scene/create-draft.js';
import { withValues } from '../scene/pointers.js';
import { unitOf } from '../scene/units.js';
import { el } from '../ui/dom.js';
import { makeRotatable } from '../ui/gestures.js';
import { clamp, round, wrapDegrees } from '../ui/numbers.js';
import { PROPER_TIME, Route } from './route.js';

/** @import { Draft } from '../scene/draft.js' */
/** @import { Timeline } from './timeline.js' */

const START = '/camera/ride/start';
/** Each leaves the disk's plane, from which the disk is only a line. */
const STARTS = {
  elements: { label: 'Orbit', start: { elements: { periapsis: 22, apoapsis: 30, inclination: 15 } } },
  constants: {
    label: 'Fly-by',
    start: { r: 40, theta: 1.4, constants: { energy: 1.05, angularMomentum: 5.2, carter: 3 } },
  },
  velocity: { label: 'Plunge', start: { r: 30, theta: 1.38, velocity: { phi: 0.06 } } },
};
const INITIAL = {
  look: 'cinema',
  blackHole: { spin: 0.6 },
  camera: { ride: { start: STARTS.velocity.start }, fov: 110 },
  image: { exposure: -0.7 },
};
const DEFAULT_FOV = 90;
const FILM = { size: { width: 640, height: 360 }, samples: 8, frames: 180, keys: 31 };

/** @returns {import('../main.js').View} */
export function createView() {
  const draft = createDraft({ view: 'ride', kind: 'render', initial: INITIAL });
  const route = new Route(draft);
  const stage = new PictureStage(draft, {
    description: 'What a camera sees as it falls freely by a black hole',
    hint: 'Slide through time below · Drag to look round, even inside the hole',
  });
  makeRotatable(stage.surface, 'The view from the ride.', lookAround(draft));
  stage.surface.append(route.diagram, route.facts);
  stage.element.append(route.control);

  /** @param {import('../api/types.js').Request} start */
  const onStart = (start) => draft.set({ [START]: start, [PROPER_TIME]: undefined });
  const makeFilm = async () => navigate(draft, await startFilm(filmOf(draft.request, await route.timeline())));
  const film = submitButton(draft, 'Film this ride', makeFilm, { class: 'primary' });
  const sky = skyFields(draft);
  const angle = { step: 1, fallback: 0, unit: '°' };
  const camera = [
    { pointer: '/camera/yaw', label: 'Look right', min: -180, max: 180, ...angle },
    { pointer: '/camera/pitch', label: 'Look up', min: -90, max: 90, ...angle },
    FIELD_OF_VIEW,
    EXPOSURE,
  ];
  const shift = toggle(draft, { pointer: '/sky/shift', label: 'Redshift and blueshift', fallback: true });
  const controls = stage.panel([
    {
      fields: [
        startChoice(draft, { pointer: START, kinds: STARTS, onStart }),
        slider(draft, SPIN),
        lookChoice(draft),
        buttonRow(film, resetButton(draft)),
      ],
    },
    { title: 'Path', fields: startSliders(draft, START) },
    holeSection(draft),
    diskSection(draft),
    { title: 'Sky', fields: [sky.source, sky.photo, sky.brightness, shift] },
    {
      title: 'Camera',
      fields: [projectionChoice(draft, { atInfinity: false }), ...camera.map((spec) => slider(draft, spec))],
    },
    sizeSection(draft),
  ]);

  return {
    element: el('div', { class: 'workbench ride' }, stage.element, controls),
    enter: (request) => draft.open(request),
    leave: () => stage.stop(),
  };
}

/**
 * Turns the camera, so that the sky moves with the pointer.
 * @param {Draft} draft
 * @returns {import('../ui/gestures.js').GestureHandler}
 */
function lookAround(draft) {
  const fov = () => draft.number(FIELD_OF_VIEW.pointer) ?? DEFAULT_FOV;
  return {
    rotate(right, down) {
      const pace = fov() / 180;
      draft.set({
        '/camera/yaw': wrapDegrees((draft.number('/camera/yaw') ?? 0) - pace * right),
        '/camera/pitch': wrapDegrees(clamp((draft.number('/camera/pitch') ?? 0) + pace * down, -90, 90)),
      });
    },
    zoom(factor) {
      if (projectionOf(draft) === 'equirectangular') return;
      slide(draft, FIELD_OF_VIEW, clamp(round(fov() * factor, 4), FIELD_OF_VIEW.min, FIELD_OF_VIEW.max));
    },
  };
}

/**
 * The whole ride, at the pace of its slider.
 * @param {import('../api/types.js').Request} scene
 * @param {Timeline} timeline
 */
function filmOf(scene, timeline) {
  const times = Array.from({ length: FILM.keys }, (_, key) => timeline.timeAt(key / (FILM.keys - 1)));
  const values = times.map((time) => round(time * unitOf(scene, 'time'), 7));
  return {
    render: withValues(fitted(scene, FILM.size), { [PROPER_TIME]: undefined, '/image/samples': FILM.samples }),
    frames: FILM.frames,
    tracks: { 'camera.ride.properTime': { values, curve: 'smooth' } },
  };
}
