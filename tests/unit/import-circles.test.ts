import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

test('the check names a circle that runs through a type and a component, and no other file', () => {
  const folder = mkdtempSync(join(tmpdir(), 'tidewire-circles-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = {
    'main.ts': "import './state.ts';\nimport './leaf.ts';",
    'leaf.ts': "// import './main.ts';",
    'state.ts': "import './leaf.ts';\nexport * from './View.svelte';",
    'View.svelte': '<script lang="ts">\nimport type { State } from \'./state.ts\';\n</script>',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const { status, stderr } = spawnSync(process.execPath, ['src/tools/import-circles.js', folder]);
  expect(status).toBe(1);
  expect(new Set(String(stderr).match(/\w+\.(ts|svelte)/g))).toEqual(
    new Set(['state.ts', 'View.svelte']),
  );
});
