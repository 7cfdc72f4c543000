import AxeBuilder from '@axe-core/playwright';
import { expect, from, test } from './driver.ts';
import { BLANK, NOISY, PRODUCT } from './graphs.ts';

test('adds, connects, edits and deletes by keyboard alone', async ({ editor, page }) => {
  await editor.open(BLANK);
  await editor.press('Space');
  await editor.enter('number');
  await editor.press('c');
  await editor.enter('output');
  await editor.enter('output colour');
  await editor.expectColor(188, 188, 188);

  await editor.press('Tab', 'Tab');
  await expect(editor.slider('number', 'Value')).toBeFocused();
  await expect(editor.slider('number', 'Value')).toHaveCSS('outline-style', 'solid');
  await editor.press('1');
  await editor.enter('');
  await editor.press('Shift+ArrowLeft', 'ArrowLeft');
  await expect(editor.slider('number', 'Value')).toHaveAttribute('aria-valuenow', '0.89');

  await editor.press('Tab', 'Enter');
  await editor.enter('new time');
  expect((await editor.saved()).nodes.number.inputs).toEqual({ value: from('time') });
  await editor.press('ArrowRight');
  await expect(page.getByText('Number selected')).toBeAttached();
  await editor.press('Delete');
  expect(Object.keys((await editor.saved()).nodes)).toEqual(['output', 'time']);
});

test('the command palette runs commands, and the sheet lists their keys', async ({
  editor,
  page,
}) => {
  await editor.open(PRODUCT);
  await editor.select('times');
  await editor.press('Mod+k');
  await editor.enter('mute');
  await editor.expectColor(188, 188, 188);
  await editor.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText(
    /Duplicate\s*(Ctrl|⌘)D/,
  );
  await editor.press('Delete', 'Escape');
  await expect(editor.canvas).toBeFocused();
  await expect(editor.node('times')).toBeVisible();
});

test('on a Mac, shortcuts use Command', async ({ editor, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(navigator, 'platform', { value: 'MacIntel' }),
  );
  await editor.open(PRODUCT);
  await editor.select('times');
  await editor.press('Backspace', 'Control+z');
  await expect(editor.node('times')).toHaveCount(0);
  await editor.button('Edit').click();
  await expect(page.getByRole('menuitem', { name: 'Undo' })).toContainText('⌘Z');
  await editor.press('Escape', 'Meta+z');
  await expect(editor.node('times')).toBeVisible();
});

test('a held key is one undo step, and text typed in a field is no shortcut', async ({
  editor,
  page,
}) => {
  await editor.open(PRODUCT);
  await editor.select('half');
  await page.keyboard.down('Shift');
  for (let repeat = 0; repeat < 5; repeat++) await page.keyboard.down('ArrowDown');
  await page.keyboard.up('ArrowDown');
  await page.keyboard.up('Shift');
  await editor.inspector.getByLabel('Label of the node').fill('');
  await page.keyboard.type('b h l n');
  await editor.dragBy(editor.header('times'), 0, 60, { midway: () => editor.press('Escape') });
  expect((await editor.saved()).nodes).toEqual({
    ...PRODUCT,
    half: { type: 'number', label: 'b h l n', at: [0, 80] },
  });
  await editor.press('Mod+z', 'Mod+z');
  expect((await editor.saved()).nodes).toEqual(PRODUCT);
});

test('keys go on working after a button is clicked or a field is left settled', async ({
  editor,
  page,
}) => {
  await editor.open(PRODUCT);
  await editor.button('Zoom out').click();
  await editor.hover(await editor.at(0.5, 0.2));
  await editor.press('Space');
  await expect(page.getByRole('combobox', { name: 'Add a node' })).toBeFocused();
  await editor.press('Escape');

  await editor.select('half');
  await editor.inspector.getByLabel('Label of the node').fill('Half');
  await editor.press('Enter');
  await expect(editor.header('half')).toHaveText('Half');
  await editor.press('Mod+z');
  await expect(editor.header('half')).toHaveText('Number');
  await editor.dragBy(editor.slider('half', 'Value'), 40, 0, {
    midway: () => editor.press('Escape'),
  });
  await expect(editor.button('Undo')).toBeDisabled();
});

test('reduced motion starts paused, and otherwise the clock runs', async ({ editor, page }) => {
  await editor.open(PRODUCT);
  await expect(editor.button('Play')).toBeVisible();
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.reload();
  await expect(page.getByRole('timer')).not.toHaveText(/^0\.00/);
  await editor.button('Pause').click();
  await editor.button('Reset time').click();
  await expect(page.getByRole('timer')).toHaveText(/^0\.00/);
});

for (const theme of ['dark', 'light']) {
  test(`axe finds nothing serious in the ${theme} theme`, async ({ editor, page }) => {
    const check = async () => {
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
      const serious = violations.filter(
        ({ impact }) => impact === 'serious' || impact === 'critical',
      );
      expect(
        serious.flatMap(({ id, nodes }) =>
          nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
        ),
      ).toEqual([]);
    };
    await page.addInitScript(
      (name) => location.host && localStorage.setItem('tidewire:theme', `"${name}"`),
      theme,
    );
    const more = {
      ramp: { type: 'color-ramp', at: [0, 200] },
      odd: { type: 'odd', at: [230, 200] },
    };
    await editor.open(
      { ...NOISY, ...more, plus: { ...NOISY.plus, bypass: true } },
      {
        frames: { all: { title: 'Frame', nodes: ['times', 'plus'] } },
        notes: { note: { text: 'Note', at: [0, 340] } },
      },
    );
    await editor.select('ramp');
    await editor.press('Space');
    await check();
    await editor.press('Escape');
    await editor.button('Nodes').click();
    await check();
    await editor.press('Escape', '?');
    await check();
  });
}
