/** A plan as JavaScript, with its shaders left as they would stand in files of their own. */
import type { Pass, Plan } from '../plan/plan.ts';
import { jsonText, templateLiteral } from './text.ts';

const LINE_WIDTH = 100;

/** Source text to be written as it is. */
export class Code {
  constructor(readonly text: string) {}
}

function keyText(key: string): string {
  // In an object literal, only a computed `__proto__` is an ordinary key.
  if (key === '__proto__') return '["__proto__"]';
  return /^[A-Za-z_]\w*$/.test(key) ? key : jsonText(key);
}

export function literal(value: unknown, indent = ''): string {
  if (value instanceof Code) return value.text;
  if (typeof value !== 'object' || value === null) return jsonText(value);
  const isList = Array.isArray(value);
  const inner = `${indent}  `;
  const parts = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => (isList ? '' : `${keyText(key)}: `) + literal(member, inner));
  const [open, close] = isList ? '[]' : '{}';
  const space = isList || parts.length === 0 ? '' : ' ';
  const line = `${open}${space}${parts.join(', ')}${space}${close}`;
  if (line.length + indent.length <= LINE_WIDTH && !line.includes('\n')) return line;
  return `${open}\n${parts.map((part) => `${inner}${part},\n`).join('')}${indent}${close}`;
}

export function glslCode(source: string): Code {
  return new Code(`/* glsl */ ${templateLiteral(source)}`);
}

/** Declares `shaders` and `plan`. The shaders come first, as they are what people read. */
export function planSource(plan: Plan): string {
  const names = new Map<string, string>();
  const shader = (pass: Pass, stage: 'vertex' | 'fragment'): object => {
    const { source } = pass[stage];
    const own = `${pass.id}.${stage.slice(0, 4)}`;
    if (!names.has(source)) names.set(source, stage === 'vertex' && !pass.draw ? 'screen' : own);
    return { source: new Code(`shaders[${jsonText(names.get(source))}]`), spans: [] };
  };
  const passes = plan.passes.map((pass) => ({
    ...pass,
    vertex: shader(pass, 'vertex'),
    fragment: shader(pass, 'fragment'),
  }));
  const shaders = Object.fromEntries([...names].map(([source, name]) => [name, glslCode(source)]));
  return `const shaders = ${literal(shaders)};\n\nconst plan = ${literal({ ...plan, passes })};`;
}
