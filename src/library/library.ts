import type { Library, NodeDefinition, NodeSpec } from '../definition/node.ts';

// A file whose name starts with an underscore holds helpers, not nodes.
const nodeFiles = import.meta.glob<NodeSpec | NodeSpec[]>(['../../nodes/*/*.ts', '!**/_*.ts'], {
  eager: true,
  import: 'default',
});

const glslFiles = import.meta.glob<string>('../../glsl-lib/*/*.glsl', {
  eager: true,
  query: '?raw',
  import: 'default',
});

function byUniqueName<T>(entries: [string, T][]): Map<string, T> {
  const map = new Map<string, T>();
  for (const [name, entry] of entries) {
    if (map.has(name)) throw new Error(`"${name}" is defined twice.`);
    map.set(name, entry);
  }
  return map;
}

function definitionsIn([path, specs]: [string, NodeSpec | NodeSpec[]]): [string, NodeDefinition][] {
  const category = path.split('/').at(-2) ?? '';
  return [specs].flat().map((spec) => [spec.id, { ...spec, category }]);
}

/** An editor on Windows may have saved a file with CRLF. */
export function glslByName(files: Record<string, string>): Map<string, string> {
  return byUniqueName(
    Object.entries(files).map(([path, text]) => [
      path.replace(/^.*\/|\.glsl$/g, ''),
      text.replaceAll('\r\n', '\n'),
    ]),
  );
}

/** Every built-in node and GLSL function. */
export const library: Library = {
  nodes: byUniqueName(Object.entries(nodeFiles).flatMap(definitionsIn)),
  glsl: glslByName(glslFiles),
};
