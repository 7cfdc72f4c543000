/** The JSON that Shadertoy's site, its API and its browser plug-in write. */
import * as v from 'valibot';
import { ImportFault } from './builder.ts';

const text = v.fallback(
  v.pipe(v.union([v.string(), v.number(), v.boolean()]), v.transform(String)),
  '',
);

const INPUT = v.object({
  channel: v.fallback(v.pipe(text, v.transform(Number)), 0),
  id: text,
  type: text,
  ctype: text,
  filepath: text,
  src: text,
  sampler: v.fallback(v.object({ filter: text, wrap: text, vflip: text, srgb: text }), {
    filter: '',
    wrap: '',
    vflip: '',
    srgb: '',
  }),
});

const PASS = v.object({
  name: text,
  type: text,
  code: v.string(),
  inputs: v.nullish(v.array(INPUT), []),
  outputs: v.fallback(v.array(v.object({ id: text })), []),
});

const SHADER = v.object({
  info: v.optional(v.object({ id: text, name: text, username: text, description: text }), {
    id: '',
    name: '',
    username: '',
    description: '',
  }),
  renderpass: v.array(PASS),
});

export type ToyShader = v.InferOutput<typeof SHADER>;
export type ToyPass = v.InferOutput<typeof PASS>;
export type ToyInput = v.InferOutput<typeof INPUT>;

/** The shaders in a file, however it wraps them. Nothing if it is some other JSON. */
export function shadersIn(json: unknown): unknown[] {
  const { Shader, shaders } = (json ?? {}) as Record<string, unknown>;
  const items = [shaders ?? Shader ?? json]
    .flat()
    .map((item) => (item as { Shader?: unknown } | null)?.Shader ?? item);
  return items.filter((item) => typeof item === 'object' && item !== null && 'renderpass' in item);
}

export function readShader(json: unknown): ToyShader {
  const { success, output, issues } = v.safeParse(SHADER, json, { abortEarly: true });
  if (success) return output;
  throw new ImportFault(
    'bad-shape',
    `This Shadertoy file is damaged: ${v.getDotPath(issues[0])} is missing or not valid.`,
  );
}
