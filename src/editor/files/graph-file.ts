import { fileStem } from '../../export/text.ts';
import type { Diagnostic } from '../../graph/diagnostic.ts';
import type { GraphDocument } from '../../graph/document.ts';
import { serializeDocument } from '../../graph/file/serialize.ts';
import { download } from './transfer.ts';

const ENDING = '.tidewire.json';
const MOST_DESCRIBED = 3;

export function titleOf({ doc, fileName }: { doc: GraphDocument; fileName?: string }): string {
  return doc.name || fileName || 'Untitled';
}

export function downloadGraph(doc: GraphDocument, fileName?: string): void {
  const name = fileName ?? fileStem(doc.name ?? '', 'untitled') + ENDING;
  download(name, new Blob([serializeDocument(doc)], { type: 'application/json' }));
}

/** Saving what was recovered must not offer to replace the original. */
export function recoveredName(name: string): string {
  return `${name.replace(/(\.tidewire)?\.json$/i, '')}-recovered${ENDING}`;
}

export function describe(name: string, diagnostics: readonly Diagnostic[]): string {
  const lines = diagnostics
    .slice(0, MOST_DESCRIBED)
    .map(({ message, line }) => `${name}${line ? `, line ${line}` : ''}: ${message}`);
  const more = diagnostics.length - MOST_DESCRIBED;
  return [...lines, ...(more > 0 ? [`And ${more} more.`] : [])].join('\n');
}
