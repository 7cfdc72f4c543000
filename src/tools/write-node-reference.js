// `npm run docs:nodes`. It goes through Vite, because the node library is found with import.meta.glob.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const { module } = await runnerImport(fileURLToPath(new URL('node-reference.ts', import.meta.url)));
writeFileSync(new URL('../../docs/nodes.md', import.meta.url), module.nodeReference());
