// `npm run tidewire`: the command line from source. One quick bundle stands in for the build.
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { Server } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, createServer } from 'vite';
import { bundles, CLI_PACKAGES, ROOT } from './bundles.js';

const cache = join(ROOT, 'node_modules/.cache');
mkdirSync(cache, { recursive: true });
const outDir = mkdtempSync(join(cache, 'tidewire-'));
process.on('exit', () => rmSync(outDir, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

await build({
  configFile: false,
  root: ROOT,
  logLevel: 'warn',
  plugins: [bundles({ lazy: true })],
  ssr: { noExternal: true, external: CLI_PACKAGES, resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: 'src/cli/main.ts',
    outDir,
    rolldownOptions: {
      external: /^file:/,
      output: { entryFileNames: 'main.mjs', chunkFileNames: '[name]-[hash].mjs' },
      checks: { pluginTimings: false },
    },
  },
});

async function openSite() {
  process.env.NODE_ENV = 'development';
  // It never listens. It only hands Vite the sockets of our server, so Vite needs no port of its own.
  const relay = new Server();
  const vite = await createServer({
    configFile: join(ROOT, 'vite.config.ts'),
    appType: 'custom',
    server: { middlewareMode: true, ws: { server: relay } },
  });
  const index = join(vite.config.root, 'index.html');
  return {
    indexHtml: () => vite.transformIndexHtml('/', readFileSync(index, 'utf8')),
    serveAsset(request, response, notFound) {
      const { server } = request.socket;
      if (server.listenerCount('upgrade') === 0)
        server.on('upgrade', (...socket) => relay.emit('upgrade', ...socket));
      vite.middlewares(request, response, notFound);
    },
  };
}

// npm runs scripts in the package's folder, but paths are meant from where the user is.
process.chdir(process.env.INIT_CWD ?? '.');
const { main } = await import(pathToFileURL(join(outDir, 'main.mjs')).href);
const args = process.argv.slice(2);
process.exitCode = await main(args, openSite);

// PowerShell drops a bare `--`, and npm then keeps every option for itself.
const mayHaveLostOptions = args.length > 1 && !args.some((arg) => arg.startsWith('-'));
if (process.exitCode === 2 && mayHaveLostOptions)
  console.error('If you gave options, npm has kept them. Write: npm run tidewire "--" ARGUMENTS');
