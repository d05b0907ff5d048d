import { stillFilm } from '../film/from-scene.js';
import { holeSection, SPIN, spacetimeFacts } from '../panel/black-hole.js';
import { buttonRow } from '../panel/panel.js';
import { slider } from '../panel/slider.js';
import { createDraft, navigate } from '../scene/create-draft.js';
import { hashOf } from '../scene/url.js';
import { button, el } from '../ui/dom.js';
import { makeRotatable } from '../ui/gestures.js';
import { cameraGestures, cameraSection, FRAMING, INCLINATION } from './camera.js';
import { Comparison } from './comparison.js';
import { diskSection } from './disk.js';
import { lookChoice, sizeSection } from './image.js';
import { PictureStage } from './picture-stage.js';
import { RayPicker } from './ray-picker.js';
import { skyFields } from './sky.js';

const INITIAL = { look: 'cinema', blackHole: { spin: 0.6 }, camera: { inclination: 84 } };

/** @returns {import('../main.js').View} */
export function createView() {
  const draft = createDraft({ view: 'render', kind: 'render', initial: INITIAL, pins: FRAMING });
  const stage = new PictureStage(draft, {
    description: 'A black hole, with the light of its disk and of the sky bent round it',
    hint: 'Drag to turn · Scroll or pinch to move closer · Click to follow a ray',
  });
  const comparison = new Comparison(stage);
  const rays = new RayPicker(draft, stage, comparison);
  stage.element.append(spacetimeFacts(draft));
  makeRotatable(stage.surface, 'The black hole. Enter traces a ray, and Shift with an arrow moves that ray.', {
    ...cameraGestures(draft),
    tap: (event) => rays.tap(event),
  });

  const film = button('Film this scene', () => navigate(draft, hashOf('animation', stillFilm(draft.request))));
  const sky = skyFields(draft, () => comparison.setEnabled(true));
  const controls = stage.panel([
    rays.card.element,
    { fields: [slider(draft, SPIN), slider(draft, INCLINATION), lookChoice(draft), sky.source, buttonRow(film)] },
    holeSection(draft),
    diskSection(draft),
    { title: 'Sky', fields: [sky.photo, sky.brightness, comparison.control] },
    cameraSection(draft),
    sizeSection(draft),
  ]);
  draft.addEventListener('open', () => comparison.setEnabled(false));

  return {
    element: el('div', { class: 'workbench' }, stage.element, controls),
    enter: (request) => draft.open(request),
    leave() {
      stage.stop();
      comparison.stop();
    },
  };
}
