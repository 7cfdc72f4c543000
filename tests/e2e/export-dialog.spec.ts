import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { decode } from 'fast-png';
import { unzipSync } from 'fflate';
import { BufferSource, Input, WEBM } from 'mediabunny';
import { graphLink, linkedGraph } from '../../src/graph/file/serialize-link.ts';
import { FLAT, test } from '../support/cli.ts';

const DOC = { ...FLAT, name: 'Flat </script> grey', size: [64, 48] };

test.use({ permissions: ['clipboard-read', 'clipboard-write'], reducedMotion: 'reduce' });

async function openDialog(page, baseURL, doc) {
  await page.goto((await graphLink(doc, baseURL)).url);
  await expect(page).toHaveURL(baseURL);
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  const dialog = page.getByRole('dialog', { name: 'Export' });
  const press = (name) => dialog.getByRole('button', { name, exact: true }).click();
  return {
    dialog,
    press,
    async download(name) {
      const [download] = await Promise.all([page.waitForEvent('download'), press(name)]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
    async type(name, value) {
      await dialog.getByRole('spinbutton', { name }).click();
      await dialog.getByRole('textbox', { name }).fill(String(value));
      await page.keyboard.press('Enter');
    },
  };
}

test('code is shown, copied and downloaded as the command line writes it', async ({
  page,
  baseURL,
  cli,
}) => {
  cli.write('doc.json', DOC);
  await cli.run(['export', 'doc.json', '--format', 'glsl', '--out', '.']);
  const { dialog, press, download } = await openDialog(page, baseURL, DOC);
  await press('GLSL');
  await expect(dialog.getByRole('textbox', { name: 'result.frag' })).toContainText(
    'fragColor = vTint',
  );
  await press('Copy file');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(cli.read('result.frag'));
  const { name, bytes } = await download('Download zip');
  expect(name).toBe('flat-script-grey-glsl.zip');
  const files = Object.entries(unzipSync(bytes));
  expect(files).toHaveLength(4);
  for (const [file, content] of files) expect(Buffer.from(content).toString()).toBe(cli.read(file));

  await press('Link');
  await press('Copy link');
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link.startsWith(baseURL)).toBe(true);
  expect((await linkedGraph(link)).document).toMatchObject(DOC);
});

test('a downloaded page plays from disk, and its controls work', async ({ page, baseURL, cli }) => {
  const { dialog, download } = await openDialog(page, baseURL, DOC);
  await dialog.getByRole('switch', { name: 'Parameter controls' }).click();
  cli.write('index.html', (await download('Download')).bytes.toString());

  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.setViewportSize({ width: 400, height: 200 });
  await page.goto(`file://${cli.path('index.html')}`);
  const corner = async () => [...decode(await page.screenshot()).data.slice(0, 3)];
  await expect(page).toHaveTitle(DOC.name);
  await expect.poll(corner).toEqual([128, 128, 128]);
  await page.getByLabel('Ink colour').fill('#427b8a');
  await expect.poll(corner).toEqual([0x42, 0x7b, 0x8a]);
  expect(requests).toHaveLength(1);
});

test('a picture and a video are saved, and a long recording can be cancelled', async ({
  page,
  baseURL,
}) => {
  const { dialog, press, download, type } = await openDialog(page, baseURL, DOC);
  await press('Picture');
  await dialog.getByRole('combobox', { name: 'Size' }).selectOption('2×');
  const { width, height, data } = decode((await download('Download PNG')).bytes);
  expect([width, height, ...data.slice(0, 4)]).toEqual([128, 96, 128, 128, 128, 255]);

  await press('Video');
  await type('Duration', 600);
  await press('Download MP4');
  await expect(dialog.getByRole('status')).toHaveText(/Frame [1-9]\d* of 18000/);
  await press('Cancel');
  await expect(dialog.getByRole('status')).toHaveText('Cancelled');

  await type('Duration', 0.5);
  await dialog.getByRole('combobox', { name: 'Format' }).selectOption('WebM');
  const video = new Input({
    source: new BufferSource((await download('Download WebM')).bytes),
    formats: [WEBM],
  });
  expect((await (await video.getPrimaryVideoTrack()).computePacketStats()).packetCount).toBe(15);
});

test('a format that cannot hold the graph names the node, and offers nothing', async ({
  page,
  baseURL,
}) => {
  const nodes = {
    sheet: { type: 'draw-mesh' },
    result: { type: 'output', inputs: { color: { from: 'sheet.out' } } },
  };
  const { dialog, press } = await openDialog(page, baseURL, { tidewire: 1, nodes });
  await press('Shadertoy');
  await expect(dialog.getByRole('alert')).toContainText(
    /cannot draw meshes.*"sheet".*Export as three/,
  );
  await expect(dialog.getByRole('button', { name: 'Download' })).toBeDisabled();
});
