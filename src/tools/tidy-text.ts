import { tidyDocument } from '../editor/model/tidy.ts';
import { parseDocument } from '../graph/file/parse.ts';
import { serializeDocument } from '../graph/file/serialize.ts';
import { library } from '../library/library.ts';

export function tidyText(source: Uint8Array): string {
  const { document, diagnostics } = parseDocument(source);
  if (!document) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  return serializeDocument(tidyDocument(document, library));
}
