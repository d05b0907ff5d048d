const DEGREES_PER_PIXEL = 0.25;
const DEGREES_PER_KEY = 5;
const ZOOM_PER_KEY = 1.15;
const ZOOM_PER_WHEEL_PIXEL = 0.0012;
const PIXELS_PER_WHEEL_LINE = 32;
/** A pointer that moves less than this was a tap. */
const TAP_PIXELS = 5;

/** @type {Record<string, [number, number] | undefined>} */
export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
/** @type {Record<string, number | undefined>} */
const ZOOM_KEYS = { '+': 1 / ZOOM_PER_KEY, '=': 1 / ZOOM_PER_KEY, '-': ZOOM_PER_KEY };

/**
 * @typedef {object} GestureHandler
 * @property {(right: number, down: number) => void} rotate In degrees.
 * @property {(factor: number) => void} zoom Above 1 moves away.
 * @property {(event: PointerEvent) => void} [tap]
 */

/**
 * Lets a mouse, fingers or the keyboard turn what an element shows.
 * @param {HTMLElement} element
 * @param {string} label What it shows, and any keys of its own.
 * @param {GestureHandler} handler
 */
export function makeRotatable(element, label, handler) {
  element.classList.add('rotatable');
  element.tabIndex = 0;
  element.role = 'application';
  element.ariaLabel = `${label} Arrow keys turn it, and plus and minus move closer and away.`;
  followPointers(element, handler);

  element.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
      // A pinch on a touchpad comes as small steps of the wheel, with Ctrl.
      handler.zoom(Math.exp(pixels * ZOOM_PER_WHEEL_PIXEL * (event.ctrlKey && Math.abs(pixels) < 50 ? 8 : 1)));
    },
    { passive: false },
  );

  element.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = event.shiftKey ? undefined : ARROWS[event.key];
    const zoom = ZOOM_KEYS[event.key];
    if (arrow) handler.rotate(arrow[0] * DEGREES_PER_KEY, arrow[1] * DEGREES_PER_KEY);
    if (zoom) handler.zoom(zoom);
    if (arrow || zoom) event.preventDefault();
  });
}

/**
 * @param {HTMLElement} element
 * @param {GestureHandler} handler
 */
function followPointers(element, handler) {
  /** The last event of each pointer that is down. @type {Map<number, PointerEvent>} */
  const down = new Map();
  let moved = false;
  /** @type {(a: PointerEvent, b: PointerEvent) => number} */
  const gap = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

  element.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    down.set(event.pointerId, event);
    moved = down.size > 1;
  });
  element.addEventListener('pointermove', (event) => {
    const last = down.get(event.pointerId);
    if (!last || (!moved && gap(last, event) < TAP_PIXELS)) return;
    moved = true;
    down.set(event.pointerId, event);
    const other = [...down.values()].find((pointer) => pointer !== event);
    if (other) {
      handler.zoom(Math.max(1, gap(last, other)) / Math.max(1, gap(event, other)));
    } else {
      handler.rotate(
        (event.clientX - last.clientX) * DEGREES_PER_PIXEL,
        (event.clientY - last.clientY) * DEGREES_PER_PIXEL,
      );
    }
  });
  element.addEventListener('pointerup', (event) => down.delete(event.pointerId) && !moved && handler.tap?.(event));
  element.addEventListener('pointercancel', (event) => down.delete(event.pointerId));
}
