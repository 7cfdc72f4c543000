import type { GraphDocument } from '../graph/document.ts';

const files = import.meta.glob<GraphDocument>('../../templates/*.tidewire.json', {
  eager: true,
  import: 'default',
});

/** The bundled graphs, by file name without its ending. */
export const templates: ReadonlyMap<string, GraphDocument> = new Map(
  Object.entries(files).map(([path, doc]) => [path.replace(/^.*\/|\.tidewire\.json$/g, ''), doc]),
);
