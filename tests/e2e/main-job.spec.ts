import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { doMainJob } from '../support/journeys/main-job.ts';
import { test } from './editor/driver.ts';

test('the risograph ocean is opened, changed and exported', async ({ editor, baseURL }, info) => {
  await doMainJob(editor.page, baseURL, (html) => {
    writeFileSync(info.outputPath('index.html'), html);
    return editor.page.goto(pathToFileURL(info.outputPath('index.html')).href);
  });
});
