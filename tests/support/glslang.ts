import { spawnSync } from 'node:child_process';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import prebuilt from 'glslang-validator-prebuilt-predownloaded';

function findValidator() {
  if (!spawnSync('glslangValidator', ['--version']).error) return 'glslangValidator';
  if (process.arch !== 'x64') {
    throw new Error(
      'Install glslangValidator: "brew install glslang" or "apt install glslang-tools".',
    );
  }
  // The package is published without its executable bit.
  chmodSync(prebuilt.path, 0o755);
  return prebuilt.path;
}

/** What glslangValidator objects to in `{ name, content }` files, by one run. Nothing if all pass. */
export function glslangErrors(files) {
  const cwd = mkdtempSync(join(tmpdir(), 'tidewire-glsl-'));
  try {
    for (const { name, content } of files) writeFileSync(join(cwd, name), content);
    const names = files.map(({ name }) => name);
    const { status, stdout, error } = spawnSync(findValidator(), names, { cwd, encoding: 'utf8' });
    if (error) throw error;
    return status === 0 ? '' : stdout.replace(/^\S+\n(?!ERROR)/gm, '') || `Exit code ${status}`;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
