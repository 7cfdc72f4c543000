/** Edits of a document's files. Like all edits, they change a draft in place. */
import { isParameterLink, own } from '../document.ts';
import type { Asset, GraphDocument, GraphNode, Literal } from '../document.ts';
import { freshKey, slug } from './edits.ts';
import { nodesOf } from '../links.ts';

export type PictureInput = { kind: 'image' | 'video'; asset: Asset } | { kind: 'webcam' | 'none' };

/** Returns the asset's key. A file that the document has already is not added twice. */
export function addAsset(doc: GraphDocument, asset: Asset): string {
  const known = Object.entries(doc.assets ?? {}).find(([, { data }]) => data === asset.data);
  const key = known?.[0] ?? freshKey(doc.assets, slug(asset.name, 'file'));
  (doc.assets ??= {})[key] ??= asset;
  return key;
}

/** Its Input Picture nodes or, where it has none, its first Image or Video node. */
export function inputPictureNodes(doc: GraphDocument): GraphNode[] {
  const nodes = nodesOf(doc);
  const inputs = nodes.filter(({ type }) => type === 'input-picture');
  const isPicture = ({ type, inputs }: GraphNode): boolean =>
    type === 'video' || (type === 'image' && inputs?.content !== 'data');
  return inputs.length > 0 ? inputs : nodes.filter(isPicture).slice(0, 1);
}

/** Sets a setting, through its parameter if it is exposed. Returns what it was. */
function replaceSetting(
  doc: GraphDocument,
  node: GraphNode,
  name: string,
  value: string | boolean,
): unknown {
  const before = own(node.inputs, name);
  const parameter = isParameterLink(before) ? own(doc.parameters, before.parameter) : undefined;
  if (parameter) {
    const old: Literal = parameter.value;
    parameter.value = value;
    return old;
  }
  if (value) (node.inputs ??= {})[name] = value;
  else delete node.inputs?.[name];
  return before;
}

function dropUnusedAssets(doc: GraphDocument, keys: readonly unknown[]): void {
  const used = new Set<unknown>([
    ...nodesOf(doc).flatMap(({ inputs }) => Object.values(inputs ?? {})),
    ...Object.values(doc.parameters ?? {}).map(({ value }) => value),
  ]);
  for (const key of keys) if (typeof key === 'string' && !used.has(key)) delete doc.assets?.[key];
  if (Object.keys(doc.assets ?? {}).length === 0) delete doc.assets;
}

/** Returns false, having changed nothing, if the document has no node that can take the input. */
export function setInputPicture(doc: GraphDocument, input: PictureInput): boolean {
  const nodes = inputPictureNodes(doc);
  if (!nodes[0] || (input.kind === 'webcam' && nodes[0].type !== 'input-picture')) return false;
  const key = 'asset' in input ? addAsset(doc, input.asset) : '';
  const replaced = nodes.flatMap((node) => {
    if (node.type === 'input-picture') {
      replaceSetting(doc, node, 'webcam', input.kind === 'webcam');
      return ['image', 'video'].map((name) =>
        replaceSetting(doc, node, name, name === input.kind ? key : ''),
      );
    }
    if (key && node.type !== input.kind) {
      node.type = input.kind;
      for (const onlyOfOne of ['content', 'speed', 'start', 'loop'])
        delete node.inputs?.[onlyOfOne];
    }
    return replaceSetting(doc, node, 'file', key);
  });
  dropUnusedAssets(doc, replaced);
  return true;
}
