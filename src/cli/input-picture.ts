import { basename } from 'node:path';
import { setInputPicture } from '../graph/editing/input-picture.ts';
import { identifyUse } from '../assets/file-facts.ts';
import { dataUrl } from '../assets/media-file.ts';
import { causeOf, Fault } from './fault.ts';
import type { LoadedGraph } from './load-graph.ts';
import { readLimited } from './read-file.ts';

/** Applies `--image FILE`. */
export async function withInputPicture(graph: LoadedGraph, path?: string): Promise<LoadedGraph> {
  if (path === undefined) return graph;
  const document = structuredClone(graph.document);
  let isSet: boolean;
  try {
    const [name, bytes] = [basename(path), readLimited(path)];
    const { kind, mime } = identifyUse(name, bytes, ['image', 'video']);
    isSet = setInputPicture(document, { kind, asset: { name, data: dataUrl(mime, bytes) } });
  } catch (error) {
    throw new Fault(
      `${path}: error: It cannot be the input: ${causeOf(error).replace(/\.$/, '')}.`,
    );
  }
  if (isSet) return { ...graph, document };
  throw new Fault(
    `${graph.source}: error: The graph takes no picture, so --image has nothing to replace. It needs an input-picture, image or video node.`,
  );
}
