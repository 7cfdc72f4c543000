import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../../src/tools/bundles.js';

const COMMIT = 'c97b19fc05c3be1c7a0f9a3416990ab72913a8fc';
const FOLDER = join(ROOT, 'node_modules/.cache/release', COMMIT);

function archive() {
  try {
    const args = ['archive', COMMIT, 'src', 'nodes', 'glsl-lib'];
    return execFileSync('git', args, { cwd: ROOT, maxBuffer: Infinity, stdio: 'pipe' });
  } catch (error) {
    throw new Error(
      `This case runs against the released commit ${COMMIT}, which git cannot give: ${String(error.stderr ?? error.message).trim()}\n` +
        'Run it in a clone with its history. In a shallow one, run `git fetch --unshallow` first.',
      { cause: error },
    );
  }
}

/** The folder of the release's own compiler, nodes, GLSL and player. */
export function unpackRelease() {
  if (existsSync(FOLDER)) return FOLDER;
  const input = archive();
  mkdirSync(dirname(FOLDER), { recursive: true });
  // Renamed once whole, so that an interrupted run leaves no half of a release.
  const partial = mkdtempSync(`${FOLDER}-`);
  execFileSync('tar', ['-xf', '-'], { cwd: partial, input });
  renameSync(partial, FOLDER);
  return FOLDER;
}
