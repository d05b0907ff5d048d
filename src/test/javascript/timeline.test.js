import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Timeline } from '../../main/resources/static/page/ride/timeline.js';

/** The fall from rest at infinity, without spin, from r = 32 to the horizon: τ = √2 (32^1.5 − r^1.5) / 3. */
const timeAt = (r) => (Math.SQRT2 * (32 ** 1.5 - r ** 1.5)) / 3;
const radii = Array.from({ length: 3001 }, (_, row) => 32 - row / 100);
const PATH = { radii, times: radii.map(timeAt), points: radii.map((r) => [r, 0, 0]) };
const near = (value, expected) => assert.ok(Math.abs(value - expected) < 0.01, `${value} is not ${expected}`);

test('equal steps of the slider are equal ratios of a falling radius', () => {
  const timeline = new Timeline(PATH, timeAt(2));
  [32, 16, 8, 4, 2].forEach((r, step) => near(timeline.radiusAt(timeline.timeAt(step / 4)), r));
  near(timeline.positionAt(timeAt(8)), 0.5);
  near(timeline.pointsUntil(timeAt(8)).at(-1)[0], 8);
});

test('a ride goes on inside the horizon, or stops short of the path', () => {
  const inside = new Timeline(PATH, timeAt(0));
  assert.equal(inside.crossing, timeAt(2));
  assert.ok(inside.positionAt(inside.crossing) < 0.9);
  assert.equal(inside.timeAt(1), timeAt(0));
  assert.equal(inside.radiusAt(timeAt(1)), undefined);
  near(new Timeline(PATH, timeAt(8)).timeAt(0.5), timeAt(16));
});
