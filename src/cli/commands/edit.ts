import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';
import type { Command } from 'commander';
import { FORMAT_VERSION } from '../../graph/document.ts';
import type { GraphDocument } from '../../graph/document.ts';
import { salvageDocument } from '../../graph/file/salvage.ts';
import { serializeDocument } from '../../graph/file/serialize.ts';
import { templates } from '../../library/templates.ts';
import { LOOPBACK, serveEditor, USUAL_PORT } from '../edit-server.ts';
import type { Site } from '../edit-server.ts';
import { causeOf, errorCode, Fault } from '../fault.ts';
import type { EditedFile } from '../file-route.ts';
import { GraphFault, loadGraph } from '../load-graph.ts';
import { examples, graphArgument, numberWhere } from '../options.ts';
import { readLimited } from '../read-file.ts';
import { printable, remark } from '../report.ts';

function emptyGraph(path: string): GraphDocument {
  const name = basename(path).replace(/(\.tidewire)?\.json$/i, '');
  return { tidewire: FORMAT_VERSION, name, nodes: { result: { type: 'output', at: [0, 0] } } };
}

/** The editor opens the sound part of a damaged file, so that is no reason to stop. */
async function openable(path: string): Promise<GraphDocument> {
  try {
    return (await loadGraph(path)).document;
  } catch (error) {
    if (!(error instanceof GraphFault)) throw error;
    const salvage = salvageDocument(readLimited(path));
    if (!salvage) throw error;
    remark(
      `${error.message}\nnote: The editor opens the sound part as a copy, and leaves the file alone.`,
    );
    return salvage.document;
  }
}

async function fileToEdit(graph: string): Promise<EditedFile> {
  const template = templates.get(graph);
  const path = template ? `${graph}.tidewire.json` : graph;
  const isNew = !existsSync(path) && /\.json$/i.test(path);
  const document = isNew ? (template ?? emptyGraph(path)) : await openable(path);
  console.log(printable(isNew ? `Saving will create ${path}` : `Editing ${path}`));
  return { path, initial: serializeDocument(document) };
}

async function listen(site: Site, port: number | undefined, file?: EditedFile): Promise<Server> {
  try {
    return await serveEditor(site, port ?? USUAL_PORT, file);
  } catch (error) {
    if (port === undefined && errorCode(error) === 'EADDRINUSE') return listen(site, 0, file);
    throw new Fault(
      `error: Port ${port} cannot be used: ${causeOf(error)}. Choose another with --port.`,
    );
  }
}

export function addEdit(program: Command, openSite: () => Promise<Site>): void {
  const isPort = (port: number): boolean => Number.isInteger(port) && port >= 0 && port <= 65535;
  program
    .command('edit')
    .description('serve the editor on this machine; saving writes the file')
    .addArgument(graphArgument('[graph]'))
    .option(
      '--port <n>',
      `the port (default: ${USUAL_PORT}, or any free one)`,
      numberWhere(isPort, 'a port from 0 to 65535'),
    )
    .option('--no-open', 'do not open a browser')
    .addHelpText(
      'after',
      examples('edit', 'edit sea.tidewire.json', 'edit risograph-ocean --no-open'),
    )
    .action(async (graph: string | undefined, options: { port?: number; open: boolean }) => {
      const file = graph === undefined ? undefined : await fileToEdit(graph);
      const server = await listen(await openSite(), options.port, file);
      const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
      console.log(`The editor is at ${url} (Ctrl+C stops it)`);
      if (!options.open) return;
      const { default: open } = await import('open');
      const failed = (): void => remark('No browser could be opened. Open the address yourself.');
      await open(url).then((child) => child.on('error', failed), failed);
    });
}
