import { encode } from 'fast-png';
import { expect } from 'vitest';
import { ExportRefusal } from '../../src/export/exported.ts';
import { setInputPicture } from '../../src/graph/editing/input-picture.ts';
import { dataUrl } from '../../src/assets/media-file.ts';
import { bakeTextures } from '../../src/runtime/media/bake.ts';
import { exportOf } from './exports.ts';
import { renderBytes } from './gpu.ts';
import { parseIsf, playIsf, playIsfPackage } from './hosts/isf.ts';
import { playManifest } from './hosts/manifest-player.ts';
import { playComposer, playThree } from './hosts/modules.ts';
import { playPage } from './hosts/page.ts';
import { playShadertoy } from './hosts/shadertoy.ts';

export const TAKE = { width: 96, height: 64, time: 1.5, frames: 2, fps: 60 };

export const HOSTS = {
  html: playPage,
  glsl: playManifest,
  three: playThree,
  postprocessing: playComposer,
  shadertoy: playShadertoy,
  isf: playIsf,
};

/** A PNG with ramps and hard edges, which differs when flipped. */
export function testPicture(width = TAKE.width, height = TAKE.height) {
  const data = new Uint8Array(width * height * 4).map((_, at) => {
    const [x, y] = [(at >> 2) % width, Math.floor((at >> 2) / width)];
    return [(255 * x) / width, (255 * y) / height, (x * 3 + y * 5) % 41 < 20 ? 230 : 30, 255][
      at & 3
    ];
  });
  return encode({ width, height, data });
}

export function withInput(doc, png) {
  const copy = structuredClone(doc);
  setInputPicture(copy, {
    kind: 'image',
    asset: { name: 'test.png', data: dataUrl('image/png', png) },
  });
  return copy;
}

/** What the editor shows: the plan whose numbers are uniforms. */
export const viewport = (doc, take = TAKE) =>
  renderBytes(doc, { ...take, compile: { live: true } });

export const exported = (doc, format, options) => exportOf(doc, format, options, bakeTextures);

/** The colour of a transparent pixel does not show, so it is weighted by alpha. */
export function shareWithin(tolerance, { data }, expected) {
  let close = 0;
  for (let at = 0; at < data.length; at += 4) {
    const weight = expected.data[at + 3] / 255;
    const off = (channel) => Math.abs(data[at + channel] - expected.data[at + channel]);
    if (Math.max(weight * Math.max(off(0), off(1), off(2)), off(3)) <= tolerance) close++;
  }
  return close / (expected.data.length / 4);
}

export function expectMatch(actual, expected, label, tolerance = 2) {
  expect.soft(shareWithin(tolerance, actual, expected), label).toBeGreaterThanOrEqual(0.999);
}

function suitsIsfPackage({ files, notes }, take) {
  const { passes, imports } = parseIsf(files);
  const needsMore = notes.some((note) => note.includes('GLSL 3.30'));
  return !needsMore && passes.length === 1 && Object.keys(imports).length === 0 && !take.pointers;
}

/** Plays each export in its host against `expected`. Gives the refusals' messages by format. */
export async function expectExportsToMatch(
  doc,
  expected,
  { formats = Object.keys(HOSTS), take = TAKE, options } = {},
) {
  const refusals = {};
  for (const format of formats) {
    const result = await exported(doc, format, options).catch((error) => {
      if (!(error instanceof ExportRefusal)) throw error;
      refusals[format] = error.message;
    });
    if (!result) continue;
    expectMatch(
      await HOSTS[format](result.files, take),
      expected,
      format,
      format === 'html' ? 1 : 2,
    );
    if (format === 'isf' && suitsIsfPackage(result, take)) {
      expectMatch(await playIsfPackage(result.files, take), expected, 'the ISF package');
    }
  }
  return refusals;
}
