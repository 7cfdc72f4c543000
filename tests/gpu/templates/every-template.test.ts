import { afterAll, expect, test } from 'vitest';
import { compile } from '../../../src/compiler/compile.ts';
import { library } from '../../../src/library/library.ts';
import { templates } from '../../../src/library/templates.ts';
import { renderFloats } from '../../../src/runtime/capture.ts';
import { Player } from '../../../src/runtime/player.ts';
import { renderer } from '../../support/gpu.ts';

// One player for all, so that the passes that templates share are linked once.
const player = new Player(renderer);
afterAll(() => player.dispose());

function survey(data) {
  let [faulty, least, most] = [0, Infinity, -Infinity];
  for (let i = 0; i < data.length; i += 4) {
    const light = data[i] + data[i + 1] + data[i + 2];
    if (!Number.isFinite(light + data[i + 3])) faulty++;
    least = Math.min(least, light);
    most = Math.max(most, light);
  }
  return { faulty, contrast: most - least };
}

test.each([...templates.keys()])('%s renders at 1×1, 333×777 and 1280×720', async (id) => {
  // Raw values, because the screen would show a NaN as black.
  const { plan, diagnostics } = compile(templates.get(id), library, { raw: true });
  expect(diagnostics).toEqual([]);
  expect(await player.load(plan)).toEqual([]);
  for (const [width, height] of [
    [1, 1],
    [333, 777],
    [1280, 720],
  ]) {
    const { data } = await renderFloats(player, { width, height, time: 1 });
    const { faulty, contrast } = survey(data);
    expect(renderer.getContext().getError(), `${width}×${height}`).toBe(0);
    expect(faulty, `${width}×${height}`).toBe(0);
    if (width > 1) expect(contrast, `${width}×${height}`).toBeGreaterThan(0.2);
  }
});
