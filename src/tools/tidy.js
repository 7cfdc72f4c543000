// `npm run tidy -- FILE...` lays graph files out afresh, as the editor's Tidy command does.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const files = process.argv.slice(2);
if (files.length === 0) {
  console.error('Usage: npm run tidy -- FILE...');
  process.exit(2);
}

// Through Vite, because the node library is found with import.meta.glob.
const { module } = await runnerImport(fileURLToPath(new URL('tidy-text.ts', import.meta.url)));

for (const file of files) {
  const path = resolve(process.env.INIT_CWD ?? '.', file);
  try {
    writeFileSync(path, module.tidyText(readFileSync(path)));
  } catch (error) {
    console.error(`${file}: ${error.message}`);
    process.exitCode = 1;
  }
}
