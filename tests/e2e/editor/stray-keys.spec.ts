import { expect, from, test } from './driver.ts';

const CLEARING = ['Mod+a', 'Backspace', 'Delete', 'Mod+Backspace', 'Mod+x', 'Mod+v'];
const SHORTCUTS = [...CLEARING, 'Mod+d', 'Mod+g', 'b', 'n', 'Shift+ArrowDown'];
const stops = [
  [0, '#000000'],
  [1, '#ffffff'],
];
const NODES = {
  ink: { type: 'color', at: [0, 0], inputs: { value: { parameter: 'ink' } } },
  ramp: { type: 'color-ramp', at: [0, 160], inputs: { stops } },
  blend: { type: 'blend', at: [260, 160] },
  output: { type: 'output', at: [520, 0], inputs: { color: from('ink') } },
};
const parameters = { ink: { type: 'color', label: 'Ink', value: '#336699' } };

test('keys meant for a field, a popover, a menu or a dialog leave the graph alone', async ({
  editor,
  page,
}) => {
  await editor.open(NODES, { parameters });
  const popover = page.locator('.popover');

  await page.getByRole('tabpanel', { name: 'Parameters' }).getByText('#336699').click();
  await expect(page.getByLabel('Hex code')).toBeFocused();
  await editor.press('Mod+a', 'Backspace');
  await editor.enter('ff8000');
  await editor.expectColor(255, 128, 0);
  await page.getByRole('slider', { name: 'Hue' }).focus();
  await editor.press(...SHORTCUTS, 'Escape');
  await expect(popover).toHaveCount(0);
  await editor.press(...CLEARING);
  expect((await editor.saved()).nodes).toEqual(NODES);

  // With a node on the clipboard, a paste that got through would show.
  await editor.select('ramp');
  await editor.press('Mod+c');
  await editor.node('ramp').getByRole('button', { name: 'Stops', exact: true }).click();
  // The button disables itself, and so loses the focus.
  await popover.getByRole('button', { name: 'Remove this stop' }).click();
  await editor.press(...SHORTCUTS, 'Mod+z', 'Escape');
  await expect(popover).toHaveCount(0);
  expect(await editor.selected()).toEqual(['ramp']);

  await editor.button('Edit').click();
  await editor.press(...SHORTCUTS, 'Escape', '?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
  await editor.press(...SHORTCUTS, 'Escape');

  await editor.select('blend');
  for (const role of ['combobox', 'spinbutton'] as const) {
    await editor.inspector.getByRole(role).first().focus();
    await editor.press(...CLEARING);
  }
  await page.getByRole('tab', { name: 'Code' }).click();
  await page.locator('.cm-content').focus();
  await editor.press(...CLEARING);
  expect((await editor.saved()).nodes).toEqual(NODES);

  await editor.select('ramp');
  await editor.press('Mod+c', 'Mod+v');
  await expect(editor.node('ramp-2')).toBeVisible();
  await editor.press('Mod+a', 'Backspace');
  await expect(editor.node('ink')).toHaveCount(0);
});
