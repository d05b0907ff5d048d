import { cameraGestures } from '../render/camera.js';
import { sizeSection } from '../render/image.js';
import { PictureStage } from '../render/picture-stage.js';
import { createDraft } from '../scene/create-draft.js';
import { withValues } from '../scene/pointers.js';
import { el } from '../ui/dom.js';
import { makeRotatable } from '../ui/gestures.js';
import { clamp, wrapDegrees } from '../ui/numbers.js';
import { telescopeSections } from './fields.js';
import { Measurements } from './measurements.js';
import { FLOW, TARGETS } from './targets.js';

const INITIAL = withValues(
  {
    blackHole: { spin: 0.94 },
    camera: { projection: 'bardeen', halfWidth: 13 },
    plasma: FLOW,
    image: { samples: 16 },
  },
  TARGETS['M87*'],
);
/** Each ray through a plasma is costly, and its picture is smooth. */
const MAX_SIDE = 720;

/** @returns {import('../main.js').View} */
export function createView() {
  const draft = createDraft({ view: 'telescope', kind: 'render', initial: INITIAL });
  const measurements = new Measurements();
  const stage = new PictureStage(draft, {
    description: 'The radio light of the gas round a black hole, with north up and east on the left',
    hint: 'Drag to tilt and turn · Scroll or pinch to zoom',
    size({ width, height }) {
      const side = Math.min(width, height, MAX_SIDE);
      return { width: side, height: side };
    },
    onPreview: ({ headers }) => measurements.showEstimate(JSON.parse(headers.get('Umbra-Observation') ?? 'null')),
  });
  stage.element.append(measurements.facts);
  stage.addEventListener('show', () => measurements.measure(stage.shown));
  makeRotatable(stage.surface, 'The source.', {
    ...cameraGestures(draft),
    // The gas is the same all round, so going round it would show nothing.
    rotate: (right, down) =>
      draft.set({
        '/camera/inclination': wrapDegrees(clamp((draft.number('/camera/inclination') ?? 80) - down, 0, 179.99)),
        '/camera/roll': wrapDegrees((draft.number('/camera/roll') ?? 0) - right),
      }),
  });

  const controls = stage.panel([...telescopeSections(draft), sizeSection(draft)]);
  return {
    element: el('div', { class: 'workbench telescope' }, stage.element, measurements.element, controls),
    enter: (request) => draft.open(request),
    leave() {
      stage.stop();
      measurements.stop();
    },
  };
}
