/** Other programs' shaders → a document. The format is told from the content, never the name. */
import type { Library } from '../definition/node.ts';
import type { Diagnostic } from '../graph/diagnostic.ts';
import type { GraphDocument } from '../graph/document.ts';
import { parseJson } from '../graph/file/parse-json.ts';
import { decodeText, ParseFault } from '../graph/file/parse-text.ts';
import { hostIdOf, MAX_CODE_LENGTH, NO_SOURCE } from '../language/hosts/detect.ts';
import type { HostId } from '../language/hosts/host.ts';
import { CodeFault, codeOf } from '../language/tokens.ts';
import { GraphBuilder, ImportFault } from './builder.ts';
import type { Beside } from './builder.ts';
import { importEffect, withMainImage } from './effect.ts';
import { importFragment } from './fragment.ts';
import type { FragmentFormat } from './fragment.ts';
import { withIncludes } from './includes.ts';
import { importIsf } from './isf.ts';
import { readShader, shadersIn } from './shadertoy-json.ts';
import { importShadertoyCode, importShadertoyFile } from './shadertoy.ts';
import { importFunction, importTransition } from './single-file.ts';

export type ShaderFormat = HostId | FragmentFormat | 'function';

export const FORMAT_NAMES: Record<ShaderFormat, string> = {
  shadertoy: 'a Shadertoy shader',
  isf: 'an ISF shader',
  transition: 'a GL Transition',
  fragment: 'a fragment shader',
  twigl: 'a twigl shader',
  p5: 'a p5.js shader',
  three: 'a Three.js shader',
  effect: 'a postprocessing effect',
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
  'Tidewire imports Shadertoy code and JSON, ISF, GL Transitions, twigl, postprocessing effects, and fragment shaders with a main function.';
const RETURN_TYPE = /^(void|float|int|bool|[iu]?vec[234])$/;

/** Whether a line begins a function that a GLSL node could be. */
function hasFunction(text: string): boolean {
  const tokens = codeOf({ text });
  let isInHead = false;
  return tokens.some(({ text: word, startsLine }, index) => {
    if (word === '{' && isInHead && tokens[index - 1]?.text === ')') return true;
    if (word === '{' || word === ';') isInHead = false;
    isInHead ||= startsLine && RETURN_TYPE.test(word) && tokens[index + 2]?.text === '(';
    return false;
  });
}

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
  const host = hostIdOf({ ...NO_SOURCE, code: text });
  if (
    host === 'fragment' &&
    /\b(gl_Position|vertShaderInit|\w+_vertShaderInit)\b/.test(text) &&
    !/\bgl_Frag/.test(text)
  )
    throw new ImportFault(
      'not-a-shader',
      'This is a vertex shader. Import the fragment shader that it goes with.',
    );
  if (!host && (text.includes('\0') || !hasFunction(text)))
    throw new ImportFault('not-a-shader', `This is not a shader. ${KNOWN}`);

  if (host === 'fragment') return importFragment(graph, text, vertex());
  const importer = {
    isf: importIsf,
    effect: importEffect,
    shadertoy: importShadertoyCode,
    transition: importTransition,
    function: importFunction,
  }[host ?? 'function'];
  importer(graph, text, vertex());
  return host ?? 'function';
}

function errorFor(fault: unknown): Diagnostic {
  if (fault instanceof ImportFault)
    return { severity: 'error', code: fault.code, message: fault.message };
  if (fault instanceof CodeFault) {
    const place = fault.line === undefined ? '' : `Line ${fault.line}: `;
    return { severity: 'error', code: 'bad-code', message: place + fault.message };
  }
  if (fault instanceof ParseFault)
    return { severity: 'error', code: fault.code, message: fault.message, ...fault.place };
  throw fault;
}

/** Where the vertex shader of `waves.frag` or `waves.fragment.glsl` would be. */
function vertexNames(name: string): string[] {
  const stem = name.replace(/\.\w+$/, '');
  const swapped = name
    .replace(/([fF])ragment(?!.*ragment)/, (_, first) => (first === 'f' ? 'vertex' : 'Vertex'))
    .replace(/(?<![a-z])frag(?![a-z])/, 'vert');
  return [`${stem}.vs`, `${stem}.vert`, ...(swapped === name ? [] : [swapped])];
}

export function importShader(
  { name, content }: ShaderFile,
  library: Library,
  beside: Beside = () => undefined,
): Imported {
  const stem = name.replace(/\.\w+$/, '');
  const graph = new GraphBuilder(stem.trim() || 'Shader', library, beside);
  try {
    const read = (path: string): string | undefined => {
      const bytes = beside(path) ?? beside(path.replace(/.*\//, ''));
      return bytes && textOf(bytes);
    };
    const vertex = (): string =>
      withIncludes(vertexNames(name).map(read).find(Boolean) ?? '', read);
    const text = textOf(content);
    const isJson = /^\s*[[{]/.test(text);
    if (!isJson && text.length > MAX_CODE_LENGTH)
      throw new ImportFault('not-a-shader', 'It is too long to be a shader.');
    const format = isJson
      ? importJson(graph, text)
      : importText(graph, withMainImage(withIncludes(text, read)), vertex);
    graph.addNoticeNote();
    return { document: graph.doc, format, diagnostics: graph.notices };
  } catch (fault) {
    return { diagnostics: [errorFor(fault)] };
  }
}
