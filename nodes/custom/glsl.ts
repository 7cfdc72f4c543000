import {
  choice,
  defineNode,
  integer,
  mapParameters,
  portLabel,
  setting,
  text,
  toggle,
} from '../../src/definition/index.ts';
import type {
  Formula,
  InputPorts,
  Literal,
  NodeContext,
  NodeWarning,
  OutputPort,
  SettingInput,
  Specialized,
} from '../../src/definition/index.ts';
import { isOffered } from '../../src/language/hosts/fragment-inputs.ts';
import { IGNORE_ALPHA } from '../../src/language/hosts/host.ts';
import type { Host, Source } from '../../src/language/hosts/host.ts';
import type { Token } from '../../src/language/tokens.ts';
import { callCode } from './_call.ts';
import { takesSrgb } from './_ports.ts';
import { portName, signatureOf } from './_signature.ts';
import type { CodeInput, Signature } from './_signature.ts';

type Settings = (name: string) => Literal | undefined;

const EXAMPLE = `float rings(
  vec2 point,
  float time,
  float count // = 8, 1..30
) {
  float phase = length(point) * count - time;
  return 0.5 + 0.5 * cos(phase * TAU);
}
`;

const code = (fallback: string, help: string, advanced = true): SettingInput<string> =>
  setting({ kind: 'text', multiline: true, language: 'glsl' }, fallback, { help, advanced });

const SETTINGS = {
  code: code(
    EXAMPLE,
    'The last function is the node. A shader from Shadertoy, ISF, Three.js, p5.js, twigl and other hosts also runs as it is.',
    false,
  ),
  common: code('', 'Code that comes before the node’s own. Expose it to share it between nodes.'),
  vertex: code('', 'The vertex shader that goes with another host’s shader.'),
  pass: integer(0, 0, 255, {
    advanced: true,
    help: 'Which of the shader’s passes this node draws.',
  }),
  lookups: choice(['2d', 'cube', 'volume'], '2d', {
    advanced: true,
    help: 'Lets the code sample a channel with a vec3: as a panorama in place of a cube map, or as a volume.',
  }),
  credit: text('', {
    multiline: true,
    advanced: true,
    help: 'The author and licence. They go into every export.',
  }),
};

const ALPHA_SETTING = toggle(false, {
  advanced: true,
  label: 'Ignore alpha',
  help: 'Makes the picture opaque, as twigl does.',
});

function chosen<Option extends string>(
  port: SettingInput<Option>,
  given: Literal | undefined,
): Option {
  return 'options' in port.control && port.control.options.includes(given as string)
    ? (given as Option)
    : port.default;
}

/** A value of the wrong kind is reported when the setting itself is read. */
function sourceOf(settings: Settings, held: readonly string[]): Source {
  const textOf = (name: 'code' | 'common' | 'vertex'): string =>
    String(settings(name) ?? SETTINGS[name].default);
  return {
    code: textOf('code'),
    common: textOf('common'),
    vertex: textOf('vertex'),
    pass: Number(settings('pass')) || 0,
    lookups: chosen(SETTINGS.lookups, settings('lookups')),
    held: held.filter(isOffered),
  };
}

function samplerPorts(
  { name, label: given }: CodeInput,
  host: Host | undefined,
  settings: Settings,
): InputPorts {
  const label = given ?? (host ? name : portLabel(name, {}));
  const filter = choice(['linear', 'nearest', 'mipmap'], 'linear', {
    advanced: true,
    label: `${label} filter`,
  });
  const wrap = choice(['clamp', 'repeat', 'mirror'], 'clamp', {
    advanced: true,
    label: `${label} wrap`,
  });
  const sampler = {
    filter: chosen(filter, settings(`${name}-filter`)),
    wrap: chosen(wrap, settings(`${name}-wrap`)),
    colors: takesSrgb(host) ? 'srgb' : 'linear',
  } as const;
  const unwired = host ? { optional: true } : { default: { node: 'test-card' } };
  return {
    [name]: { read: 'texture', type: 'T', label, sampler, ...unwired },
    [`${name}-filter`]: filter,
    [`${name}-wrap`]: wrap,
  };
}

function outputsOf({ host, outputs }: Signature): Record<string, OutputPort> {
  if (!host) return Object.fromEntries(outputs.map(({ name, type }) => [name, { type }]));
  const byPort = (side: Formula): Formula =>
    mapParameters(side, (name) => ({ parameter: portName(name) }));
  return {
    out: { type: 'color', label: 'Picture', help: 'As its own host shows it.' },
    data: {
      type: 'vec4',
      help: 'The numbers that it writes, untouched, for other passes to read.',
      buffer: { size: host.size && [byPort(host.size[0]), byPort(host.size[1])] },
    },
  };
}

function warningsOf({ gaps, inputs }: Signature, { held, library }: NodeContext): NodeWarning[] {
  const isSet = (uniform: Token): boolean =>
    inputs.some(({ name, declared }) => declared.name === uniform && held.includes(name));
  return gaps
    .filter(({ code, name }) =>
      code === 'dropped-include' ? !library.glsl.has(name.text) : !isSet(name),
    )
    .map(({ code, message, name: { part, line } }) =>
      part.port === undefined
        ? { code, message }
        : { code, message: `Line ${line}: ${message}`, port: part.port, line },
    );
}

function specialize(settings: Settings, context: NodeContext): Specialized {
  const signature = signatureOf(sourceOf(settings, context.held));
  const { host, fields } = signature;
  const inputs: InputPorts = { code: SETTINGS.code };
  for (const input of signature.inputs)
    Object.assign(
      inputs,
      input.port ? { [input.name]: input.port } : samplerPorts(input, host, settings),
    );
  for (const { name, port } of fields) inputs[name] = port;
  for (const name of [...(host?.settings ?? ['common' as const]), 'credit' as const])
    inputs[name] = SETTINGS[name];
  if (host?.mayIgnoreAlpha) inputs[IGNORE_ALPHA] = ALPHA_SETTING;
  return {
    inputs,
    warnings: warningsOf(signature, context),
    outputs: outputsOf(signature),
    // No output is generic. This lets each sampler take its wire's type, with no conversion.
    resultType: () => 'float',
    cost: signature.cost,
    glsl: (given, g) => callCode(signature, given, g),
  };
}

export default defineNode({
  id: 'glsl',
  title: 'GLSL',
  help: 'Custom code. The parameters of its last function become inputs, and its return value and out parameters become outputs.',
  keywords: ['code', 'custom', 'function', 'script', 'shader', 'shadertoy', 'isf'],
  inputs: SETTINGS,
  outputs: { out: { type: 'float' } },
  hasUserCode: true,
  specialize,
});
