import { decode } from 'fast-png';
import { expect, from, test } from './driver.ts';
import { PRODUCT } from './graphs.ts';

const showing = (node: object) => ({
  shown: { at: [0, 0], ...node },
  output: { type: 'output', at: [300, 0], inputs: { color: from('shown') } },
});

test('a number scrubs within its range, takes any typed value, and resets', async ({
  editor,
  page,
}) => {
  await editor.open(PRODUCT);
  const slider = editor.slider('half', 'Value');
  await editor.dragBy(slider, 40, 0);
  await expect(slider).toHaveAttribute('aria-valuenow', '0.75');
  await editor.dragBy(slider, 300, 0);
  await expect(slider).toHaveAttribute('aria-valuenow', '1');

  for (const [typed, value] of [
    ['0,5', 0.5],
    ['1e-7', 1e-7],
    ['-1/4', -0.25],
    ['2.5', 2.5],
    ['soon', 2.5],
  ]) {
    await slider.click();
    await editor.enter(String(typed));
    await expect(slider).toHaveAttribute('aria-valuenow', String(value));
  }
  await expect(editor.notices).toContainText('"soon" is not a number.');
  await editor.expectColor(255, 255, 255);

  await slider.click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Reset to default' }).click();
  expect((await editor.saved()).nodes).toEqual(PRODUCT);
});

test('one click exposes an input, and another gives it its value back', async ({ editor }) => {
  await editor.open(PRODUCT);
  await editor.select('half');
  await editor.button('Expose Value as a parameter').click();
  await editor.dragBy(editor.slider('half', 'Value'), 40, 0);
  await editor.button('Parameter settings').click();
  await editor.page.getByLabel('Name of the parameter in code').fill('Wave height');
  await editor.press('Enter', 'Escape');
  expect(await editor.saved()).toMatchObject({
    parameters: { waveHeight: { type: 'float', label: 'Number', value: 0.75, min: 0, max: 1 } },
    nodes: { half: { inputs: { value: { parameter: 'waveHeight' } } } },
  });

  await editor.button('Expose Value as a parameter').click();
  const { parameters, nodes } = await editor.saved();
  expect([parameters, nodes.half.inputs]).toEqual([undefined, { value: 0.75 }]);
});

test('a colour is picked by dragging, as one step', async ({ editor, page }) => {
  await editor.open(showing({ type: 'color', inputs: { value: '#ff0000' } }));
  await editor.node('shown').getByRole('button', { name: 'Value', exact: true }).click();
  await editor.dragBy(page.getByRole('slider', { name: 'Color' }), -200, -200, { steps: 6 });
  await editor.expectColor(255, 255, 255);
  await editor.press('Escape', 'Mod+z');
  await editor.expectColor(255, 0, 0);
});

test('gradient stops and curve points are added, moved and removed', async ({ editor }) => {
  const stops = [
    [0, '#000000'],
    [1, '#ffffff'],
  ];
  await editor.open({
    ...showing({ type: 'color-ramp', inputs: { stops, value: 0.5 } }),
    bend: { type: 'curve', at: [0, 160] },
  });
  await editor.select('shown');
  const track = editor.inspector.locator('.track').first();
  const { width } = await track.boundingBox();
  await editor.dragBy(track, width / 4, 0);
  expect((await editor.saved()).nodes.shown.inputs.stops[1]).toEqual([
    expect.closeTo(0.75, 2),
    expect.stringMatching(/^#(7f|80)\1\1$/),
  ]);
  await editor.expectColor(85, 85, 85);
  await editor.press('Delete');
  expect((await editor.saved()).nodes.shown.inputs.stops).toEqual(stops);

  await editor.node('bend').getByRole('button', { name: 'Points', exact: true }).click();
  await editor.page
    .getByRole('dialog')
    .getByRole('button', { name: 'Point 2 of 4' })
    .press('Shift+ArrowUp');
  expect((await editor.saved()).nodes.bend.inputs.points[1]).toEqual([0.3, 0.25]);
});

test('advanced inputs are in the inspector, and on the node only when wired', async ({
  editor,
}) => {
  await editor.open({ ...showing({ type: 'halftone' }), half: { type: 'number', at: [-260, 0] } });
  await expect(editor.node('shown').locator('[data-input=source]')).toContainText('Value Noise');
  await expect(editor.input('shown.contrast')).toHaveCount(0);
  await editor.select('shown');
  await editor.inspector.getByRole('combobox', { name: 'Pattern' }).selectOption('Ordered');
  await editor.button('More for Contrast').click();
  await editor.page.getByRole('menuitem', { name: 'Connect…' }).click();
  await editor.enter('number');
  await expect(editor.input('shown.contrast')).toBeVisible();
  expect((await editor.saved()).nodes.shown.inputs).toEqual({
    contrast: from('half'),
    pattern: 'ordered',
  });
});

test('lists, matrices and files have controls, and a bad file is refused by name', async ({
  editor,
  page,
}) => {
  await editor.open({
    ...showing({ type: 'image' }),
    blur: { type: 'kawase-blur', at: [300, 120] },
    table: { type: 'threshold-matrix', at: [300, 240] },
  });
  await editor.node('blur').getByRole('textbox').fill('1 2,4');
  await editor
    .node('table')
    .getByRole('button', { name: /^Matrix$/ })
    .click();
  await page.getByRole('dialog').getByRole('spinbutton', { name: 'Row 1, column 2' }).click();
  await editor.enter('7');
  const { blur, table } = (await editor.saved()).nodes;
  expect([blur.inputs.kernels, table.inputs.matrix[0][1]]).toEqual([[1, 2, 4], 7]);

  const choose = async (name: string, text: string) => {
    const chooser = page.waitForEvent('filechooser');
    await editor.node('shown').getByRole('button', { name: 'choose a file' }).click();
    await (await chooser).setFiles({ name, mimeType: 'image/svg+xml', buffer: Buffer.from(text) });
  };
  const square = (fill: string) =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path d="M0 0h8v8H0z" fill="${fill}"/></svg>`;
  await choose('red.svg', square('#f00'));
  await editor.expectColor(255, 0, 0);
  await choose('blue.svg', square('#00f'));
  await editor.expectColor(0, 0, 255);
  await choose('torn.svg', '<svg');
  await expect(editor.notices).toContainText('torn.svg');
  expect(Object.values((await editor.saved()).assets)).toMatchObject([{ name: 'blue.svg' }]);
});

test.describe('the preview of a gradient has the colour that its node gives', () => {
  const stops = [
    [0, '#000000'],
    [1, '#ffffff'],
  ];
  // A quarter of the way: 0.25 in sRGB, 0.25 of the light, OKLab's 0.25³, and smoothstep's 0.156.
  for (const [settings, grey] of [
    [{}, 64],
    [{ space: 'linear' }, 137],
    [{ space: 'oklab' }, 34],
    [{ interpolation: 'smooth' }, 40],
    [{ interpolation: 'constant' }, 0],
  ]) {
    test(JSON.stringify(settings), async ({ editor }) => {
      await editor.open(
        showing({ type: 'color-ramp', inputs: { stops, value: 0.25, ...settings } }),
      );
      await editor.expectColor(grey, grey, grey);
      await editor.select('shown');
      const { data, width, height, channels } = decode(
        await editor.inspector.locator('.track').first().screenshot(),
      );
      const shown = data[((height >> 1) * width + (width >> 2)) * channels];
      expect(Math.abs(shown - grey)).toBeLessThanOrEqual(2);
    });
  }
});
