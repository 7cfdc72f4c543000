import { expect, from, test } from './driver.ts';

const SOLID = 'void mainImage(out vec4 color, in vec2 pixel) { color = vec4(0.2, 0.4, 0.6, 0.0); }';
const BLANK = { result: { type: 'output', at: [600, 0] } };

test('code is edited with completion, errors on its own line, and its wires and picture kept', async ({
  editor,
  page,
}) => {
  const code = 'vec3 shade(vec3 tint) {\n  return tint;\n}';
  await editor.open({
    red: { type: 'color', at: [0, 0], inputs: { value: '#ff0000' } },
    code: { type: 'glsl', at: [300, 0], inputs: { code, tint: from('red') } },
    result: { type: 'output', at: [600, 0], inputs: { color: from('code') } },
  });
  await editor.button('Run the graph').click();
  await editor.expectColor(255, 0, 0);
  await editor.node('code').getByRole('button', { name: 'Edit Code' }).click();
  const dock = page.getByRole('region', { name: 'Code of GLSL' });
  const rewrite = async (text: string) => {
    await dock.getByRole('textbox').focus();
    await editor.press('Mod+a');
    await page.keyboard.insertText(text);
  };

  await rewrite('vec3 shade(float lift, vec3 tint');
  await expect(dock.getByRole('status')).toContainText('Line 1: This "(" has no ")"');
  await expect(editor.wire('code.tint')).toBeAttached();
  await editor.expectColor(255, 0, 0);

  await rewrite('vec3 shade(float lift, vec3 tint) {\n\n  return tint.gbr + typo;\n}');
  await expect(dock.getByRole('status')).toContainText("Line 3: 'typo'");
  await expect(dock.locator('.cm-lintRange-error')).toHaveText('typo');
  await editor.expectColor(255, 0, 0);

  await rewrite('vec3 shade(float lift, vec3 tint) { return ');
  await page.keyboard.type('safeNorm');
  await page.getByRole('option', { name: /^safeNormalize/ }).click();
  await page.keyboard.insertText('(tint.gbr); }');
  await editor.expectColor(0, 0, 255);
  await expect(editor.input('code.lift')).toBeVisible();
  expect((await editor.saved()).nodes.code.inputs.tint).toEqual(from('red'));
});

test('a shader is imported by paste, by drop and by Open', async ({ editor, page }) => {
  await editor.open(BLANK);
  const paste = (code: string) =>
    page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    }, code);
  await paste(SOLID);
  await expect(editor.notices).toContainText('Imported a Shadertoy shader');
  await editor.expectColor(51, 102, 153);

  const drop = async (target, files: Record<string, string>) => {
    const dataTransfer = await page.evaluateHandle((all) => {
      const transfer = new DataTransfer();
      for (const [name, text] of Object.entries(all)) transfer.items.add(new File([text], name));
      return transfer;
    }, files);
    await target.dispatchEvent('drop', { dataTransfer, clientX: 400, clientY: 500 });
  };
  await drop(editor.canvas, { 'broken.fs': '/*{ "INPUTS": [ }*/' });
  await expect(editor.notices).toContainText('broken.fs was not imported. Line 1');
  await drop(editor.canvas, { 'second.txt': SOLID });
  await expect(editor.node('second')).toBeAttached();
  await expect(editor.node('pasted-shader')).toBeAttached();
  await drop(editor.picture, {
    'green.vs': 'varying float lit; void main() { isf_vertShaderInit(); lit = 0.8; }',
    'green.fs':
      '/*{ "INPUTS": [] }*/ varying float lit; void main() { gl_FragColor = vec4(0, lit, 0, 1); }',
  });
  await editor.expectColor(0, 204, 0);

  await paste('o += missing * FC;');
  await expect(editor.notices).toContainText('"missing" is not declared');
  await drop(editor.picture, {
    'grey.frag':
      'uniform float lift;\nvoid main() {\ngl_FragColor = vec4(0.2 + lift, 0.2, 0.2, 1.0);\n#include <colorspace_fragment>\n}',
  });
  await expect(editor.notices).toContainText('Nothing sets the uniform "lift"');
  await editor.expectColor(124, 124, 124);

  const chooser = page.waitForEvent('filechooser');
  await editor.press('Mod+o');
  const buffer = Buffer.from(JSON.stringify({ renderpass: [{ type: 'image', code: SOLID }] }));
  await (await chooser).setFiles({ name: 'toy.json', mimeType: 'application/json', buffer });
  await editor.expectColor(51, 102, 153);
});
