import assert from 'node:assert/strict';
import { test } from 'node:test';
import { controlFor, reword } from '../../main/resources/static/page/panel/messages.js';

const CONTROLS = [
  { pointer: '/start', label: 'Kind of path' },
  { pointer: '/start/elements/periapsis', label: 'Nearest point' },
  { pointer: '/start/r', label: 'Starting radius' },
  { pointer: '/blackHole/cosmologicalConstant', label: 'Dark energy, Λ' },
  { pointer: '/camera/projection', label: 'Projection', options: { fisheye: 'Dome' } },
  { pointer: '/image', label: 'Common sizes', exact: true },
  { pointer: '/image/exposure', label: 'Exposure' },
];

test('a message finds its own control, then one inside its field, then one round it', () => {
  const labels = ['/start/r', '/start/elements', '/start/theta', '/image', '/image/blur', '/starts', ''].map(
    (pointer) => controlFor(pointer, CONTROLS)?.label,
  );
  const none = [undefined, undefined, undefined];
  assert.deepEqual(labels, ['Starting radius', 'Nearest point', 'Kind of path', 'Common sizes', ...none]);
});

test('the names of fields and values become their labels', () => {
  const said = (pointer, detail) => reword({ pointer, detail }, CONTROLS);
  assert.equal(said('/start/elements', 'no orbit has periapsis 5'), 'No orbit has nearest point 5.');
  assert.equal(said('/start/r', 'r 1.5 is inside r = 2'), 'Starting radius 1.5 is inside r = 2.');
  assert.equal(
    said('', 'use fisheye, image.exposure or a smaller cosmologicalConstant'),
    'Use Dome, exposure or a smaller dark energy.',
  );
  assert.equal(said('', 'unknown field "periapsis"'), 'Unknown field "periapsis".');
});
