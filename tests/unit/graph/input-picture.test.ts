import { produce } from 'immer';
import { expect, test } from 'vitest';
import { setInputPicture } from '../../../src/graph/editing/input-picture.ts';
import { graph, node, planOf } from '../../support/graphs.ts';

const photo = {
  kind: 'image',
  asset: { name: 'My Photo.png', data: 'data:image/png;base64,AAAA' },
};
const film = { kind: 'video', asset: { name: 'film.mp4', data: 'data:video/mp4;base64,BBBB' } };
const set = (doc, ...inputs) =>
  produce(doc, (draft) => inputs.forEach((input) => setInputPicture(draft, input)));
const shown = (doc) => Object.values(planOf(doc).textures).map(({ kind, name }) => name ?? kind);

test('each input replaces the one before, and its file', () => {
  const doc = graph({ n: node('input-picture') });
  expect(shown(set(doc, photo))).toEqual(['My Photo.png']);
  expect(shown(set(doc, film, photo))).toEqual(['My Photo.png']);
  expect(set(doc, photo, film).assets).toEqual({ 'film-mp4': film.asset });
  expect(shown(set(doc, photo, { kind: 'webcam' }))).toEqual(['webcam']);
  expect(set(doc, photo, { kind: 'webcam' }, { kind: 'none' })).toEqual(doc);
});

test('a file that another node uses stays', () => {
  const doc = graph(
    { other: node('image', { file: 'old' }), n: node('input-picture', { image: 'old' }) },
    'n',
    { assets: { old: photo.asset } },
  );
  expect(Object.keys(set(doc, film).assets)).toEqual(['old', 'film-mp4']);
});

test('without an Input Picture, the first colour image takes it', () => {
  const doc = graph({
    bumps: node('image', { content: 'data' }),
    n: node('image', { content: 'color' }),
  });
  expect(shown(set(doc, film))).toEqual(['film.mp4']);
  expect(set(doc, film).nodes.bumps).toEqual(doc.nodes.bumps);
});

test('a graph that takes no picture is left alone', () => {
  const doc = graph({ n: node('uv') });
  expect(setInputPicture(doc, photo)).toBe(false);
  expect(doc).toEqual(graph({ n: node('uv') }));
});
