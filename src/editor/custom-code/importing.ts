/** Shaders that are dropped, pasted or opened. The importers load only when one may have come. */
import type { GraphDocument } from '../../graph/document.ts';
import { MAX_FILE_BYTES } from '../../graph/file/file-limit.ts';
import type { Imported, ShaderFile } from '../../import/import-shader.ts';
import { library } from '../../library/library.ts';
import { mediaTypeOf } from '../../assets/media-file.ts';
import { messageOf, notices } from '../ui/notices.svelte.ts';

export const SHADER_ENDINGS = ['.fs', '.vs', '.frag', '.vert', '.glsl'];
const HEAD_BYTES = 8192;

/** Missing if it was no shader. It has no document if it was one with a fault, which has been shown. */
type Outcome = { document?: GraphDocument } | undefined;

const hasShaderName = (name: string): boolean =>
  SHADER_ENDINGS.some((ending) => name.toLowerCase().endsWith(ending));

function report(name: string, { document, diagnostics }: Imported, format: string): void {
  const [first] = diagnostics;
  if (!document) return notices.error(`${name} was not imported. ${first?.message}`);
  const more = diagnostics.length - 1;
  const rest = more > 0 ? ` Its note has this and ${more} more.` : '';
  notices.info(first ? `Imported ${format}. ${first.message}${rest}` : `Imported ${format}.`);
}

async function attempt(
  candidates: readonly ShaderFile[],
  beside = new Map<string, Uint8Array>(),
): Promise<Outcome> {
  const { importShader, FORMAT_NAMES } = await import('../../import/import-shader.ts');
  const tried = candidates.map((file) => ({
    file,
    result: importShader(file, library, (path) => beside.get(path)),
  }));
  const isShader = ({ file, result }: (typeof tried)[number]): boolean =>
    hasShaderName(file.name) ||
    !['not-a-shader', 'syntax'].includes(result.diagnostics[0]?.code ?? '');
  const [found, ...others] = [
    ...tried.filter(({ result }) => result.document),
    ...tried.filter((each) => !each.result.document && isShader(each)),
  ];
  if (!found) return undefined;
  report(found.file.name, found.result, FORMAT_NAMES[found.result.format ?? 'function']);
  if (others.some(({ result }) => result.document))
    notices.info(`One shader is imported at a time, and this was ${found.file.name}.`);
  return { document: found.result.document };
}

async function guarded(work: () => Promise<Outcome>): Promise<Outcome> {
  try {
    return await work();
  } catch (error) {
    notices.error(`The shader could not be imported. ${messageOf(error)}`);
    return {};
  }
}

/** The first shader among `files`. The others may be its vertex shader and its textures. */
export function importFiles(files: readonly File[]): Promise<Outcome> {
  const bytesOf = async (blob: Blob): Promise<Uint8Array> =>
    new Uint8Array(await blob.arrayBuffer());
  return guarded(async () => {
    const heads = await Promise.all(
      files.map((file) => bytesOf(file.slice(0, HEAD_BYTES)).catch(() => undefined)),
    );
    const texts = files.filter(({ size }, index) => {
      const head = size <= MAX_FILE_BYTES ? heads[index] : undefined;
      return head && !mediaTypeOf(head) && !/"tidewire"\s*:/.test(new TextDecoder().decode(head));
    });
    if (texts.length === 0) return undefined;
    const contents = new Map(
      await Promise.all(files.map(async (file) => [file.name, await bytesOf(file)] as const)),
    );
    return attempt(
      texts.map(({ name }) => ({ name, content: contents.get(name) ?? '' })),
      contents,
    );
  });
}

export async function importText(text: string): Promise<Outcome> {
  return /[{;]/.test(text)
    ? guarded(() => attempt([{ name: 'Pasted shader', content: text }]))
    : undefined;
}
