/** A graph as the browser keeps it: a file's text, so that it is read and migrated like one. */
import type { Asset, GraphDocument } from '../../graph/document.ts';
import { parseDocument } from '../../graph/file/parse.ts';
import { salvageDocument } from '../../graph/file/salvage.ts';
import { serializeDocument } from '../../graph/file/serialize.ts';

/** Of the records around the text. See docs/saving.md before changing them. */
const STORAGE_VERSION = 1;
const PLACEHOLDER = 'data:application/x-tidewire-stored;base64,';

export interface StoredGraph {
  /** Missing in the first records, which held a `doc` in place of `text`. */
  version?: number;
  text?: string;
  doc?: unknown;
  /** The keys of its assets' data, which is stored apart so that an edit does not write it again. */
  files?: string[];
  /** Milliseconds since 1970. */
  storedAt: number;
}

/** Assets' data by key. */
export type Files = Map<string, string>;

export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

/** An asset that no edit has touched is the same object. */
const keys = new WeakMap<Asset, string>();

function withAssets(doc: GraphDocument, change: (asset: Asset) => Asset): GraphDocument {
  if (!doc.assets) return doc;
  const assets = Object.entries(doc.assets).map(([id, asset]) => [id, change(asset)]);
  return { ...doc, assets: Object.fromEntries(assets) };
}

/** With `files`, the assets' data goes there instead of into the text. */
export function pack(doc: GraphDocument, files?: Files): StoredGraph {
  const used: string[] = [];
  const setApart = (asset: Asset): Asset => {
    const key = keys.get(asset) ?? randomId();
    keys.set(asset, key);
    files?.set(key, asset.data);
    used.push(key);
    return { ...asset, data: PLACEHOLDER + key };
  };
  const text = serializeDocument(files ? withAssets(doc, setApart) : doc);
  return { version: STORAGE_VERSION, text, files: used, storedAt: Date.now() };
}

/** Nothing if a newer Tidewire stored it, or if no part of it is sound. */
export function unpack(stored: StoredGraph, files?: Files): GraphDocument | undefined {
  if (!stored || (stored.version ?? 0) > STORAGE_VERSION) return undefined;
  const text = String(stored.text ?? JSON.stringify(stored.doc));
  const doc = parseDocument(text).document ?? salvageDocument(text)?.document;
  const putBack = (asset: Asset): Asset => {
    const key = asset.data.startsWith(PLACEHOLDER) ? asset.data.slice(PLACEHOLDER.length) : '';
    const data = files?.get(key);
    if (data === undefined) return asset;
    const whole = { ...asset, data };
    keys.set(whole, key);
    return whole;
  };
  return doc && withAssets(doc, putBack);
}
