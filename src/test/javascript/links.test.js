import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { groupPresets } from '../../main/resources/static/page/gallery/groups.js';
import { hashOf, parseHash } from '../../main/resources/static/page/scene/url.js';
import { linkTo } from '../../main/resources/static/page/scene/views.js';

const FOLDER = new URL('../../main/resources/presets/', import.meta.url);
const PRESETS = readdirSync(FOLDER).flatMap((kind) =>
  readdirSync(new URL(kind, FOLDER)).map((file) => ({
    kind,
    name: file.replace('.json', ''),
    ...JSON.parse(readFileSync(new URL(`${kind}/${file}`, FOLDER), 'utf8')),
  })),
);

test('the link of every preset gives its request back, in the same order', () => {
  for (const { kind, request } of PRESETS) {
    assert.equal(JSON.stringify(parseHash(linkTo(kind, request)).request), JSON.stringify(request));
  }
});

test('a link keeps words that look like numbers, empty objects and the names of tracks', () => {
  const request = { sky: { id: '123' }, plasma: {}, tracks: { 'sky.rotation': [0, 1] }, title: 'a&b=#c' };
  assert.deepEqual(parseHash(hashOf('render', request)), { name: 'render', request });
});

test('a link cannot reach a prototype', () => {
  assert.equal(JSON.stringify(parseHash('#render?__proto__.spin=1').request), '{"__proto__":{"spin":1}}');
  assert.equal({}.spin, undefined);
});

test('a render opens in the view that has its controls', () => {
  const views = [{}, { camera: { ride: {} } }, { plasma: {} }, { observation: {} }].map(
    (request) => parseHash(linkTo('render', request)).name,
  );
  assert.deepEqual(views, ['render', 'ride', 'telescope', 'telescope']);
});

test('the gallery has each preset once, with the cinema first and the paper together at the end', () => {
  const groups = groupPresets(PRESETS);
  const names = groups.map(({ entries }) => entries.map(({ name }) => name));
  assert.deepEqual(names.flat().sort(), PRESETS.map(({ name }) => name).sort());
  assert.equal(names[0][0], 'cinema-gargantua');
  assert.ok(
    names
      .slice(0, -1)
      .flat()
      .every((name) => !/^(paper|leaf|pencil)-/.test(name)),
  );
});
