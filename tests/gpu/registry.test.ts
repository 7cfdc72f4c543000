import { expect, test } from 'vitest';
import { library } from '../../src/library/library.ts';
import { renderValues } from '../support/gpu.ts';
import { showcasesOf } from '../support/graphs.ts';

const drawable = [...library.nodes.values()].filter(
  ({ outputs }) => Object.keys(outputs).length > 0,
);

test.each(drawable)('$id renders with its defaults, with no NaN', async (definition) => {
  for (const { output, doc } of showcasesOf(definition)) {
    // An odd size puts a pixel on the very centre, where angles and directions are undefined.
    const { data } = await renderValues(doc, {
      width: 9,
      time: 1,
      frames: 2,
      compile: { live: true },
    });
    expect(data.every(Number.isFinite), output).toBe(true);
  }
});
