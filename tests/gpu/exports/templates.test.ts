import { expect, test } from 'vitest';
import { templates } from '../../../src/library/templates.ts';
import {
  expectExportsToMatch,
  TAKE,
  testPicture,
  viewport,
  withInput,
} from '../../support/export-match.ts';

test.each([...templates])('every export of %s matches the viewport', async (_, doc) => {
  const check = async (graph, shown, options) =>
    expectExportsToMatch(graph, await viewport(shown), options);
  let refusals;
  if (Object.values(doc.nodes).some(({ type }) => type === 'input-picture')) {
    // As it ships, and then on a picture that the host supplies.
    const take = { ...TAKE, input: testPicture() };
    refusals = {
      ...(await check(doc, doc, { formats: ['html', 'glsl'] })),
      ...(await check(doc, withInput(doc, take.input), {
        formats: ['three', 'postprocessing', 'shadertoy', 'isf'],
        take,
      })),
    };
  } else refusals = await check(doc, doc);

  const reasons = { shadertoy: /meshes|buffers|lettering/, isf: /meshes/ };
  for (const [format, message] of Object.entries(refusals))
    expect(message).toMatch(reasons[format] ?? /^$/);
});
