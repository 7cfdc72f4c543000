#!/usr/bin/env node
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import sirv from 'sirv';
import { main } from './main.ts';

const editor = join(import.meta.dirname, '../editor');

process.exitCode = await main(process.argv.slice(2), async () => ({
  indexHtml: () => readFile(join(editor, 'index.html'), 'utf8'),
  serveAsset: sirv(editor, { etag: true }),
}));
