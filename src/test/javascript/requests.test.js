import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fitted, forScreen, nextPreviewPixels, preview } from '../../main/resources/static/page/render/sizes.js';
import { merge, withValues } from '../../main/resources/static/page/scene/pointers.js';

const BOX = { width: 1001, height: 701 };

test('taking out the last field of an object takes out the object, in a copy', () => {
  const request = { camera: { fov: 1 }, time: 2 };
  assert.deepEqual(withValues(request, { '/camera/fov': undefined }), { time: 2 });
  assert.deepEqual(request, { camera: { fov: 1 }, time: 2 });
});

test('an edit joins the changes that were made meanwhile, and wins where they meet', () => {
  const base = { camera: { fov: 40, roll: 1 }, time: 1 };
  const edited = { camera: { fov: 50 }, time: 1, look: 'cinema' };
  const current = { camera: { fov: 45, roll: 1, distance: 30 }, time: 2 };
  assert.deepEqual(merge(base, edited, current), { camera: { fov: 50, distance: 30 }, time: 2, look: 'cinema' });
});

test('a picture fills the box, in the shape of its projection, but for the sides that it names', () => {
  assert.deepEqual(fitted({}, BOX).image, BOX);
  assert.deepEqual(fitted({ camera: { projection: 'equirectangular' } }, BOX).image, { width: 1002, height: 501 });
  assert.deepEqual(fitted({ image: { width: 2002 } }, BOX).image, { width: 2002, height: 1402 });
  assert.deepEqual(fitted({ image: { width: 'x', height: 9 } }, BOX).image, { width: 'x', height: 9 });
});

test('a large picture shows at the size of a screen, with its blur', () => {
  const image = { width: 7680, height: 4320, blur: 30 };
  assert.deepEqual(forScreen({ image }).image, { width: 2560, height: 1440, blur: 10 });
});

test('a preview keeps the scene and drops what is slow', () => {
  const request = { look: 'cinema', method: 'verlet', image: { width: 1600, height: 900, legend: true } };
  assert.deepEqual(preview(request, 160 * 90, 1), { look: 'cinema', image: { width: 160, height: 90, samples: 1 } });
});

test('previews settle within a few moves at a size that takes under 75 ms, on fast and slow machines', () => {
  for (const millisecondsPerPixel of [2e-4, 2e-3, 2e-2]) {
    const time = (pixels) => 15 + millisecondsPerPixel * pixels;
    let pixels = 25_000;
    for (let move = 0; move < 20; move++) pixels = nextPreviewPixels(pixels, time(pixels));
    assert.ok(time(pixels) > 50 && time(pixels) < 75, `${time(pixels)} ms`);
  }
});

test('a slow network does not shrink previews further than helps', () => {
  const renderMs = (pixels) => 5 + 1e-3 * pixels;
  let pixels = 100_000;
  for (let move = 0; move < 20; move++) pixels = nextPreviewPixels(pixels, 90 + renderMs(pixels), renderMs(pixels));
  assert.ok(Math.abs(pixels - 20_000) < 100, `${pixels} pixels`);
});
