import { join } from 'node:path';

export default {
  root: join(import.meta.dirname, 'page'),
  logLevel: 'error',
  build: { emptyOutDir: true },
  preview: { host: '127.0.0.1', port: 4730 },
};
