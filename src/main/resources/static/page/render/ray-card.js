import { unitOf } from '../scene/units.js';
import { drawDiagram, resetCanvas } from '../diagram/diagram.js';
import { Viewpoint } from '../diagram/viewpoint.js';
import { button, el, terms } from '../ui/dom.js';
import { makeRotatable } from '../ui/gestures.js';
import { inM, round } from '../ui/numbers.js';
import { diskRadii } from './disk.js';

/** @import { Ray } from '../api/types.js' */
/** @import { Draft } from '../scene/draft.js' */

/** @type {Record<string, string | undefined>} */
const FATES = {
  disk: 'This light left the disk',
  sky: 'This light came from the sky',
  horizon: 'This ray ends on the horizon',
  singularity: 'This ray ends on the singularity',
  trapped: 'This ray is trapped for ever',
  unresolved: 'This ray could not be followed',
};
const RAY_COLOR = '#9fd8ff';
/** Nearly from the side, where the bending shows, with the camera on the left. */
const SIDE_VIEW = 75;
/** A disk that is seen from the side is wide and low, as the card is. */
const WIDE_ZOOM = 1.8;

/** One ray, in words and in three dimensions. */
export class RayCard {
  #title = el('h2');
  #values = el('dl');
  #canvas = el('canvas');
  #viewpoint = new Viewpoint(0, 16);
  /** @type {number[][]} */
  #path = [];
  #hasHole = true;
  #draft;

  /**
   * @param {Draft} draft
   * @param {() => void} close
   */
  constructor(draft, close) {
    this.#draft = draft;
    this.element = el(
      'section',
      { class: 'ray-card', 'aria-label': 'The ray', hidden: '' },
      button('×', close, { class: 'close', 'aria-label': 'Close the ray' }),
      el('div', { role: 'status' }, this.#title, this.#values),
      this.#canvas,
    );
    const draw = () => this.#draw();
    makeRotatable(this.#canvas, 'The path of the ray round the hole.', this.#viewpoint.gestures(draw));
    new ResizeObserver(draw).observe(this.#canvas);
    draft.watch(draw);
  }

  /**
   * @param {Ray} ray
   * @param {boolean} hasHole Without lensing there is neither a hole nor a disk.
   */
  show({ fate, order, radius, redshift, temperature, path }, hasHole) {
    this.#hasHole = hasHole;
    const length = unitOf(this.#draft.request, 'length');
    this.#path = path.map((point) => point.map((x) => x / length));
    this.#title.textContent = hasHole ? (FATES[fate] ?? fate) : 'This light came straight from the sky';
    this.#values.replaceChildren(
      ...terms({
        Radius: fate === 'disk' && !!radius && inM(radius / length),
        [redshift && redshift > 1 ? 'Blueshift' : 'Redshift']: !!redshift && `g = ${redshift.toFixed(3)}`,
        Temperature: !!temperature && `${round(temperature, 4).toLocaleString('en')} K`,
        'Equator crossings': hasHole && (fate !== 'disk' || order > 0) && String(order),
      }),
    );
    this.element.hidden = false;
    this.#draw();
  }

  #draw() {
    if (this.element.hidden) return;
    const draft = this.#draft;
    const disk = this.#hasHole ? diskRadii(draft) : undefined;
    const radii = this.#path.map((point) => Math.hypot(...point));
    const extent = Math.max(12, 1.6 * Math.min(...radii), disk?.[1] ?? 0);
    // The diagram turns with the camera, so that the ray keeps its place in it.
    const { azimuth, elevation, zoom } = this.#viewpoint;
    const viewpoint = new Viewpoint(azimuth + SIDE_VIEW + (draft.number('/camera/azimuth') ?? 0), elevation);
    viewpoint.zoom = WIDE_ZOOM * zoom;

    // A canvas cannot draw to a point that is very far off.
    const points = this.#path.filter((_, index) => radii[index] < 100 * extent);
    const { context, frame } = resetCanvas(this.#canvas);
    const project = drawDiagram(context, frame, viewpoint, {
      extent,
      spin: draft.number('/blackHole/spin') ?? 0,
      horizon: this.#hasHole ? draft.spacetime?.eventHorizon : undefined,
      disk,
      lines: [{ points, color: RAY_COLOR, width: 1.8, dot: true }],
    });

    const [right, down] = [frame.width / 2, frame.height / 2];
    const entry = points.map(project).find(([x, y]) => Math.abs(x) < right - 50 && Math.abs(y) < down);
    if (!entry) return;
    context.font = `11px ${getComputedStyle(this.#canvas).fontFamily}`;
    context.textAlign = 'center';
    context.fillStyle = RAY_COLOR;
    context.fillText('to the camera', right + entry[0], down + entry[1] + (entry[1] < 24 - down ? 20 : -10));
  }
}
