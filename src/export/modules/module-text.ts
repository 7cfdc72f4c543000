/** What the exported ES modules and their type declarations share. */
import { linearToHex } from '../../plan/color.ts';
import { userParameters } from '../../plan/host.ts';
import type { Plan, PlanParameter } from '../../plan/plan.ts';
import { sections } from '../glsl-text/declarations.ts';
import { commentText, jsonText, planComment } from '../text.ts';

const TYPES: Record<PlanParameter['type'], string> = {
  float: 'number',
  vec2: 'readonly [number, number] | THREE.Vector2',
  vec3: 'readonly [number, number, number] | THREE.Vector3',
  vec4: 'readonly [number, number, number, number] | THREE.Vector4',
  color: 'string | readonly [number, number, number, number] | THREE.Color',
};

/** Imports first, then what is particular to the graph, and the bundled player last. */
export function moduleText(plan: Plan, runtime: string, ...parts: string[]): string {
  const [imports = ''] = /^(import .*\n)*/.exec(runtime) ?? [];
  const player = runtime.slice(imports.length).replace(/^export \{[^}]*\};\s*$/m, '');
  return sections(
    `${planComment(plan)}\n${imports.trim().replace(/(.{70,98}[,;]) /g, '$1\n  ')}`,
    ...parts,
    '// The rest is the Tidewire player, which is the same for every graph. It is yours too.',
    player.trim(),
  );
}

function parameterLine({ name, label, type, value, min, max }: PlanParameter): string {
  const range = min !== undefined && max !== undefined ? `, from ${min} to ${max}` : '';
  const initial =
    type === 'color'
      ? `${linearToHex([value].flat())}. Numbers are linear RGBA`
      : JSON.stringify(value);
  const key = /^[A-Za-z_]\w*$/.test(name)
    ? name
    : jsonText(name).replace(/[\u2028\u2029]/g, (end) => `\\u${end.charCodeAt(0).toString(16)}`);
  return `  /** ${commentText(label)}${range}. At first ${initial}. */\n  ${key}: ${TYPES[type]};\n`;
}

export function typesText(plan: Plan, ...parts: string[]): string {
  return sections(
    "import type * as THREE from 'three';",
    `export interface Parameters {\n${userParameters(plan).map(parameterLine).join('')}}`,
    '/** In uv: (0, 0) is the bottom left corner and (1, 1) the top right. */\nexport interface Pointer {\n  x: number;\n  y: number;\n  down?: boolean;\n}',
    ...parts,
  );
}

export const SHARED_MEMBERS = `  /** Assign to these. A wrong name or kind of value throws. */
  readonly parameters: Parameters;
  /** Resolves once textures and shaders have loaded. Until then nothing is drawn. */
  readonly ready: Promise<void>;`;

export const CLOCK_MEMBERS = `  /** In seconds. */
  time: number;
  /** Seconds since the frame before. Defaults to how far \`time\` has moved on. */
  deltaTime?: number;
  pointer?: Pointer;`;

/** A line of usage that sets the first parameter, if there is one. */
export function parameterExample(plan: Plan, owner: string): string {
  const [first] = userParameters(plan);
  if (!first) return '';
  const value =
    first.type === 'color' ? `'${linearToHex([first.value].flat())}'` : JSON.stringify(first.value);
  const member = /^[A-Za-z_]\w*$/.test(first.name) ? `.${first.name}` : `[${jsonText(first.name)}]`;
  return `${owner}.parameters${member} = ${value};\n`;
}

export function codeBlock(language: string, code: string): string {
  return `\`\`\`${language}\n${code.trim()}\n\`\`\``;
}
