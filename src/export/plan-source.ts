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

/** Names each different text once, so that plans which share one do not repeat it. */
class Shared {
  readonly entries: Record<string, Code> = {};
  private readonly keys = new Map<string, string>();

  constructor(private readonly variable: string) {}

  refer(wish: string, code: Code): Code {
    let key = this.keys.get(code.text) ?? wish;
    if (!this.keys.has(code.text)) while (Object.hasOwn(this.entries, key)) key += "'";
    this.keys.set(code.text, key);
    this.entries[key] = code;
    return new Code(`${this.variable}[${jsonText(key)}]`);
  }

  declaration(): string[] {
    return this.keys.size > 0 ? [`const ${this.variable} = ${literal(this.entries)};`] : [];
  }
}

/** Declares each plan under its key. The shaders come first, as they are what people read. */
export function planSource(plans: Record<string, Plan>): string {
  const [shaders, assets] = [new Shared('shaders'), new Shared('assets')];
  const shader = (pass: Pass, stage: 'vertex' | 'fragment'): object => {
    const name = `${stage === 'vertex' && pass.vertex.spans.length === 0 && !pass.draw ? 'screen' : pass.id}.${stage.slice(0, 4)}`;
    return { source: shaders.refer(name, glslCode(pass[stage].source)), spans: [] };
  };
  const referred = (sources: object): object =>
    Object.fromEntries(
      Object.entries(sources).map(([id, source]) => [
        id,
        assets.refer(id, new Code(literal(source, '  '))),
      ]),
    );
  const declarations = Object.entries(plans).map(([name, plan]) => {
    const passes = plan.passes.map((pass) => ({
      ...pass,
      vertex: shader(pass, 'vertex'),
      fragment: shader(pass, 'fragment'),
    }));
    const parts = {
      textures: referred(plan.textures),
      geometries: referred(plan.geometries),
      passes,
    };
    return `const ${name} = ${literal({ ...plan, ...parts })};`;
  });
  return [...shaders.declaration(), ...assets.declaration(), ...declarations].join('\n\n');
}
