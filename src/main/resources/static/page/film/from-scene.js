import { enumWord, numberAt, valueAt, withValues } from '../scene/pointers.js';
import { unitOf } from '../scene/units.js';

/** @import { Request } from '../api/types.js' */

/** In M: about an orbit of the disk's bright part. */
const FILMED_TIME = 100;

/**
 * A film in which the camera stays and the gas flows, or without gas the sky turns.
 * @param {Request} scene
 */
export function stillFilm(scene) {
  if (String(valueAt(scene, '/disk/enabled')) === 'false')
    return { render: scene, tracks: { 'sky.rotation': [0, 10] } };
  // The cinema look's gas has streaks of its own.
  const streaks = enumWord(valueAt(scene, '/look')) === 'cinema' ? undefined : [{ type: 'turbulence' }];
  const now = numberAt(scene, '/time') ?? 0;
  return {
    render: withValues(scene, { '/disk/features': valueAt(scene, '/disk/features') ?? streaks }),
    tracks: { time: [now, now + FILMED_TIME * unitOf(scene, 'time')] },
  };
}
