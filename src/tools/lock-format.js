// `npm run lock-format`. It goes through Vite, because the node library is found with import.meta.glob.
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const { module } = await runnerImport(fileURLToPath(new URL('format-lock.ts', import.meta.url)));
module.extendLock();
