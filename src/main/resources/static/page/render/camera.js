import { slide } from '../panel/slider.js';
import { toast } from '../ui/notices.js';
import { clamp, round } from '../ui/numbers.js';
import { DISTANCE } from './fields.js';

/** The camera's defaults frame the disk, so they would undo much of what a drag does. */
export const FRAMING = ['/camera/distance', '/camera/fov', '/camera/halfWidth'];

const MAX_DISTANCE = 1e12;

/**
 * Moves the request's camera, so that the hole seems to turn with the pointer.
 * @param {import('../scene/draft.js').Draft} draft
 * @returns {import('../ui/gestures.js').GestureHandler}
 */
export function cameraGestures(draft) {
  return {
    turn(right, down) {
      const azimuth = (draft.number('/camera/azimuth') ?? 0) - right;
      const inclination = (draft.number('/camera/inclination') ?? 80) - down;
      draft.set({
        '/camera/inclination': Number(clamp(inclination, 0, 180).toFixed(2)),
        '/camera/azimuth': Number((azimuth - 360 * Math.round(azimuth / 360)).toFixed(2)),
      });
    },
    zoom(factor) {
      // Bardeen's screen stands at infinity, and has only a width.
      const halfWidth = draft.number('/camera/halfWidth');
      const distance = draft.number(DISTANCE.pointer, 'length');
      if (halfWidth) {
        draft.set({ '/camera/halfWidth': round(halfWidth * factor, 4) });
      } else if (distance) {
        slide(draft, DISTANCE, Math.min(MAX_DISTANCE, round(distance * factor, 4)));
        if (draft.clamped) toast(draft.clamped.detail);
      }
    },
  };
}
