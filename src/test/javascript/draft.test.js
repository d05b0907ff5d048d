import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Draft } from '../../main/resources/static/page/scene/draft.js';

const INITIAL = { blackHole: { spin: 0.6 } };
const PINS = { fields: ['/camera/distance', '/camera/fov'], releasedBy: ['/camera/projection'] };

/** A draft whose first job has echoed a camera. */
function shownDraft() {
  const draft = new Draft({ view: 'render', kind: 'render', initial: INITIAL, pins: PINS });
  draft.accept({ request: { ...INITIAL, camera: { distance: 60, fov: 45 } } });
  return draft;
}

const plainDraft = () => new Draft({ view: 'animation', kind: 'animation', initial: INITIAL });
const refuse = (draft, pointer) => draft.reject([{ pointer, detail: 'no' }]);

test('a change pins the defaults that frame the picture, and a reset does not', () => {
  const [changed, reset] = [shownDraft(), shownDraft()];
  changed.set({ '/camera/azimuth': 10 });
  reset.set({ '/blackHole/spin': undefined });
  assert.deepEqual(changed.request.camera, { distance: 60, fov: 45, azimuth: 10 });
  assert.deepEqual(reset.request, {});
});

test('pins go with their projection, but values that the user gave stay', () => {
  const draft = shownDraft();
  draft.set({ '/camera/distance': 30 });
  draft.edit({ camera: { ...draft.request.camera, projection: 'fisheye' } });
  assert.deepEqual(draft.request.camera, { distance: 30, projection: 'fisheye' });

  draft.edit({ camera: { projection: 'perspective', fov: 100 } });
  assert.equal(draft.request.camera.fov, 100);
});

test('an edit that keeps the projection keeps the pins', () => {
  const draft = shownDraft();
  draft.set({ '/time': 1 });
  draft.edit({ ...draft.request, time: 2 });
  assert.deepEqual(draft.request.camera, { distance: 60, fov: 45 });
});

test('undo goes back to the last request that was accepted, if only by a preview', () => {
  const draft = plainDraft();
  draft.set({ '/blackHole/spin': 0.2 });
  draft.accept();
  draft.set({ '/blackHole/spin': -0.1 });
  draft.set({ '/blackHole/spin': -0.2 });
  refuse(draft, '/start/elements');
  draft.undo();
  assert.deepEqual(draft.request, { blackHole: { spin: 0.2 } });
});

test('undo takes back a value that a preview let pass, and keeps the changes since', () => {
  const draft = plainDraft();
  for (const values of [{ '/frames': 40 }, { '/frames': 0 }, { '/fps': 12 }]) {
    draft.set(values);
    draft.accept();
  }
  refuse(draft, '/frames');
  draft.undo();
  assert.deepEqual(draft.request, { ...INITIAL, frames: 40, fps: 12 });
});

test('undo keeps the rest of a link that has a bad value', () => {
  const draft = shownDraft();
  draft.open({ camera: { inclination: 200, roll: 5 }, disk: { features: [{ radius: -1 }], fade: 1 } });
  draft.reject(['/camera/inclination', '/disk/features/0/radius'].map((pointer) => ({ pointer, detail: 'no' })));
  draft.undo();
  assert.deepEqual(draft.request, { camera: { roll: 5 }, disk: { fade: 1 } });
});

test('undo leads to the first scene when no field is to blame', () => {
  for (const pointer of ['', '/start', '/a~1b']) {
    const draft = plainDraft();
    draft.open({ 'a/b': 1 });
    refuse(draft, pointer);
    draft.undo();
    assert.deepEqual(draft.request, INITIAL);
  }
});

test('only another scene counts as opened', () => {
  const draft = plainDraft();
  let opened = 0;
  draft.addEventListener('open', () => opened++);
  [undefined, structuredClone(INITIAL), {}].forEach((request) => draft.open(request));
  assert.equal(opened, 1);
});

test('numbers are geometric whatever the units', () => {
  const draft = plainDraft();
  draft.open({ units: 'si', blackHole: { mass: 1 }, camera: { distance: 14766.25 } });
  assert.equal(draft.number('/camera/distance', 'length').toFixed(4), '10.0000');
});
