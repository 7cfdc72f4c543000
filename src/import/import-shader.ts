/** Other programs' shaders → a document. The format is told from the content, never the name. */
import type { Library } from '../definition/node.ts';
import type { Diagnostic } from '../graph/diagnostic.ts';
import type { GraphDocument } from '../graph/document.ts';
import { parseJson } from '../graph/file/parse-json.ts';
import { decodeText, ParseFault } from '../graph/file/parse-text.ts';
import { hostOf, NO_SOURCE } from '../language/hosts/detect.ts';
import type { HostId } from '../language/hosts/host.ts';
import { CodeFault } from '../language/tokens.ts';
import { GraphBuilder, ImportFault } from './builder.ts';
import type { Beside } from './builder.ts';
import { importIsf } from './isf.ts';
import { readShader, shadersIn } from './shadertoy-json.ts';
import { importShadertoyCode, importShadertoyFile } from './shadertoy.ts';
import { importFragment, importFunction, importTransition } from './single-file.ts';

export type ShaderFormat = HostId | 'function';

export const FORMAT_NAMES: Record<ShaderFormat, string> = {
  shadertoy: 'a Shadertoy shader',
  isf: 'an ISF shader',
  transition: 'a GL Transition',
  fragment: 'a fragment shader',
  function: 'a GLSL function',
};

export interface ShaderFile {
  /** Without its folder. */
  name: string;
  content: string | Uint8Array;
}

/** Either a document and warnings about what could not be kept, or one error. */
export interface Imported {
  document?: GraphDocument;
  format?: ShaderFormat;
  diagnostics: Diagnostic[];
}

const KNOWN =
  'Tidewire imports Shadertoy code and JSON, ISF, GL Transitions, and fragment shaders with a main function.';
const FUNCTION =
  /^\s*(void|float|int|bool|[iu]?vec[234])\b[^;=(]*\w\s*\([^{;]*\)\s*(\/\/.*\s*)*\{/m;

/** Only comments can hold anything but ASCII, so the wrong code page does no harm to the code. */
function textOf(content: ShaderFile['content']): string {
  let text: string;
  try {
    text = decodeText(content);
  } catch {
    text = new TextDecoder('windows-1252').decode(content as Uint8Array);
  }
  return text.replace(/\r\n?/g, '\n');
}

function importJson(graph: GraphBuilder, text: string): ShaderFormat {
  const { value } = parseJson(text);
  const [first, ...others] = shadersIn(value);
  if (!first) {
    const isGraph = typeof value === 'object' && value !== null && 'tidewire' in value;
    throw new ImportFault(
      'not-a-shader',
      isGraph
        ? 'This is a Tidewire graph already, and needs no importing.'
        : `This JSON holds no shader. ${KNOWN}`,
    );
  }
  importShadertoyFile(graph, readShader(first));
  if (others.length > 0)
    graph.notice(
      'several-shaders',
      `The file holds ${others.length + 1} shaders, and only the first is imported.`,
    );
  return 'shadertoy';
}

function importText(graph: GraphBuilder, text: string, vertex: () => string): ShaderFormat {
  if (!text.trim()) throw new ImportFault('not-a-shader', 'It is empty.');
  if (/^\s*[[{]/.test(text)) return importJson(graph, text);
  const host = hostOf({ ...NO_SOURCE, code: text });
  if (
    host === 'fragment' &&
    /\b(gl_Position|vertShaderInit|\w+_vertShaderInit)\b/.test(text) &&
    !/\bgl_Frag/.test(text)
  )
    throw new ImportFault(
      'not-a-shader',
      'This is a vertex shader. Import the fragment shader that it goes with.',
    );
  if (!host && (text.includes('\0') || !FUNCTION.test(text)))
    throw new ImportFault('not-a-shader', `This is not a shader. ${KNOWN}`);

  if (host === 'isf') importIsf(graph, text, vertex());
  else
    ({
      shadertoy: importShadertoyCode,
      transition: importTransition,
      fragment: importFragment,
      function: importFunction,
    })[host ?? 'function'](graph, text);
  return host ?? 'function';
}

function errorFor(fault: unknown): Diagnostic {
  if (fault instanceof ImportFault)
    return { severity: 'error', code: fault.code, message: fault.message };
  if (fault instanceof CodeFault)
    return { severity: 'error', code: 'bad-code', message: `Line ${fault.line}: ${fault.message}` };
  if (fault instanceof ParseFault)
    return { severity: 'error', code: fault.code, message: fault.message, ...fault.place };
  throw fault;
}

export function importShader(
  { name, content }: ShaderFile,
  library: Library,
  beside: Beside = () => undefined,
): Imported {
  const stem = name.replace(/\.\w+$/, '');
  const graph = new GraphBuilder(stem.trim() || 'Shader', library, beside);
  try {
    const vertex = (): string => textOf(beside(`${stem}.vs`) ?? beside(`${stem}.vert`) ?? '');
    const format = importText(graph, textOf(content), vertex);
    graph.addNoticeNote();
    return { document: graph.doc, format, diagnostics: graph.notices };
  } catch (fault) {
    return { diagnostics: [errorFor(fault)] };
  }
}
