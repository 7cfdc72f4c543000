export interface ExportFile {
  /** A plain ASCII name, without a folder. */
  name: string;
  content: string | Uint8Array;
}

export interface Exported {
  /** The one to read first comes first. */
  files: ExportFile[];
  /** What the format changes or needs, for this graph. */
  notes: string[];
}

/** Node ids from the top-level graph down through subgraph instances. */
export type NodePath = readonly string[];

/** The format cannot hold the graph. The message names the nodes, and what to use instead. */
export class ExportRefusal extends Error {
  constructor(cause: string, paths: readonly NodePath[], advice: string) {
    const names = [...new Set(paths.map(([id]) => JSON.stringify(id)))];
    const nodes = names.length === 1 ? 'The cause is the node' : 'The causes are the nodes';
    super(
      [cause, names.length > 0 && `${nodes} ${names.join(', ')}.`, advice]
        .filter(Boolean)
        .join(' '),
    );
  }
}
