// Sorts presets by what their requests and names say, so that a new preset needs no change here.
import { enumWord, valueAt } from '../scene/pointers.js';
import { sceneOf } from '../scene/units.js';
import { isObservation, isRide } from '../scene/views.js';

/** @import { Preset, Request } from '../api/types.js' */
/** @typedef {Preset & {request: Request}} Entry */

/** @param {Entry} entry */
const isFromPaper = ({ name, description }) => name.startsWith('paper-') || description.includes('Garnier 2023');
/** @param {Entry} entry */
const isCinema = ({ request }) => enumWord(valueAt(sceneOf(request), '/look')) === 'cinema';
/** @param {Entry} entry */
const isFlat = ({ request }) => valueAt(sceneOf(request), '/camera/projection') === undefined;

const PAPER = 'The paper’s figures';
const TITLES = ['Cinema', 'Rides', 'Through a telescope', 'Films', 'More pictures', 'Orbits', PAPER];
const KINDS = ['render', 'animation', 'orbit'];

/** @param {Entry} entry */
function titleOf(entry) {
  const scene = sceneOf(entry.request);
  if (isFromPaper(entry)) return PAPER;
  if (entry.kind === 'orbit') return 'Orbits';
  if (isRide(scene) || valueAt(scene, '/camera/velocity')) return 'Rides';
  if (isObservation(scene) || valueAt(scene, '/image/scaleBar')) return 'Through a telescope';
  if (entry.kind === 'animation') return 'Films';
  return isCinema(entry) ? 'Cinema' : 'More pictures';
}

/**
 * Lower is earlier: the cinema look and true observations, then flat pictures before domes, and stills before films.
 * @param {Entry} entry
 */
function rank(entry) {
  const isBest = isCinema(entry) || isObservation(sceneOf(entry.request));
  return (isBest ? 0 : 100) + (isFlat(entry) || !isCinema(entry) ? 0 : 10) + KINDS.indexOf(entry.kind);
}

/**
 * The groups that have a preset which a view can open, in their order.
 * @param {Entry[]} entries
 */
export function groupPresets(entries) {
  const sorted = entries.filter(({ kind }) => KINDS.includes(kind)).sort((a, b) => rank(a) - rank(b));
  return TITLES.map((title) => ({ title, entries: sorted.filter((entry) => titleOf(entry) === title) })).filter(
    (group) => group.entries.length > 0,
  );
}
