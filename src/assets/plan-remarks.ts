import type { Plan } from '../plan/plan.ts';
import { isSameSource } from '../plan/same-source.ts';
import { remarksOn } from './file-facts.ts';
import type { FileSource, Remark } from './file-facts.ts';

interface Use {
  source: FileSource;
  path: readonly string[] | undefined;
}

/** Those of the plan before, as an editor asks at every change and files are large. */
let known: { source: FileSource; remarks: Remark[] }[] = [];

function usesIn({ textures, geometries, passes }: Plan): Use[] {
  const bindings = passes
    .flatMap(({ uniforms }) => Object.values(uniforms))
    .filter((binding) => binding.kind === 'texture');
  return [
    ...Object.entries(textures).map(([id, source]) => ({
      source,
      path: bindings.find(({ texture }) => texture === id)?.path,
    })),
    ...Object.entries(geometries).map(([id, source]) => ({
      source,
      path: passes.find(({ draw }) => draw?.geometry === id)?.draw?.geometryPath,
    })),
  ].flatMap(({ source, path }) => ('data' in source ? [{ source, path }] : []));
}

/** What there is to say about each file that a plan reads, with the node that reads it. */
export function fileRemarks(plan: Plan): (Remark & Pick<Use, 'path'>)[] {
  const all = usesIn(plan).map(({ source, path }) => ({
    source,
    path,
    remarks:
      known.find((before) => isSameSource(before.source, source))?.remarks ?? remarksOn(source),
  }));
  known = all;
  return all.flatMap(({ remarks, path }) => remarks.map((remark) => ({ ...remark, path })));
}

/** Those that a player does not make itself when it loads the plan. */
export function isBeyondPlayer({ code }: { code: string }): boolean {
  return code !== 'file-shrunk' && code !== 'bad-texture';
}
