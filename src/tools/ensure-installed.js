// Lets npm's scripts work in a fresh clone. Plain JavaScript: nothing is installed yet.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  // Standard output is left to the command that follows, whose result may be piped.
  console.error('Installing dependencies…');
  const { status } = spawnSync('npm ci --include=dev', { stdio: [0, 2, 2], shell: true });
  process.exit(status ?? 1);
}
