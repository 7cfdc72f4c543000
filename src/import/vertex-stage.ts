/** The vertex shader for a material's or an effect's varyings: its own, or else a guess. */
import type { Variable } from '../language/declarations.ts';
import { NO_SOURCE } from '../language/hosts/detect.ts';
import { looseVaryings } from '../language/hosts/fragment-inputs.ts';
import { readFragment } from '../language/hosts/fragment.ts';
import { isNumber } from '../language/hosts/supplied.ts';
import { CodeFault } from '../language/tokens.ts';
import type { GraphBuilder } from './builder.ts';

/** What varyings with such names usually hold. The first that fits counts. */
const USUAL: [name: RegExp, value: string][] = [
  [/normal/i, 'normal'],
  [/view_?(pos|dir)|to_?(camera|eye)/i, 'cameraPosition - position'],
  [/^v_?eye/i, 'position - cameraPosition'],
  [/pos/i, 'position'],
];

/** The file that came along, unless it cannot be run. Nothing needs it if there are no varyings. */
export function ownVertex(graph: GraphBuilder, code: string, vertex: string): string {
  if (!vertex.trim() || !/\b(varying|in)\s[^;(){}]*;/.test(code)) return '';
  try {
    graph.check({ ...NO_SOURCE, code, vertex });
    return vertex;
  } catch (fault) {
    if (!(fault instanceof CodeFault) || fault.port !== 'vertex') throw fault;
    graph.notice(
      'missing-vertex-shader',
      `The vertex shader is left out. Line ${fault.line}: ${fault.message}`,
    );
    return '';
  }
}

function usualValue(varying: Variable): string | undefined {
  const value = USUAL.find(([pattern]) => pattern.test(varying.name.text))?.[1];
  if (!value || !isNumber(varying)) return undefined;
  return { vec3: value, vec4: `vec4(${value}, 1.0)` }[varying.type.text];
}

/** One that gives positions and normals, which the user can then put right. */
export function guessedVertex(graph: GraphBuilder, code: string): string {
  const { outline } = readFragment({ ...NO_SOURCE, code });
  const varyings = looseVaryings(outline).filter(usualValue);
  if (varyings.length === 0) return '';
  const names = varyings.map(({ name }) => `"${name.text}"`).join(', ');
  graph.notice(
    'missing-vertex-shader',
    `No vertex shader came along to set ${names}, so the node’s Vertex setting has one for a flat square that faces the camera.`,
  );
  return [
    ...varyings.map(({ type, name }) => `varying ${type.text} ${name.text};`),
    '',
    'void main() {',
    ...varyings.map((varying) => `  ${varying.name.text} = ${usualValue(varying)};`),
    '}\n',
  ].join('\n');
}
