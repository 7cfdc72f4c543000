/** Plans that show one output. What is not a picture in itself is put on a little stage. */
import { produce } from 'immer';
import { sourceType, wiredPort } from '../../compiler/analysis/flat-node.ts';
import type { FlatNode, Source } from '../../compiler/analysis/flat-node.ts';
import { surrounding } from '../../compiler/analysis/internal-nodes.ts';
import { siteAt } from '../../compiler/analysis/scope.ts';
import { analyze, buildPlan } from '../../compiler/compile.ts';
import type { Analysis, CompileResult, View } from '../../compiler/compile.ts';
import type { GraphDocument, GraphNode, Input, WireType } from '../../graph/document.ts';
import { reachable } from '../../graph/links.ts';
import { forkAlong } from '../model/fork.ts';
import { graphIn, locate, resolveScope } from '../model/scope.ts';
import { guardedResult } from '../state/build.svelte.ts';

const SURFACE_READS = new Set((['normal', 'view', 'meshColor'] as const).map(surrounding));
const BALL_CAMERA = { position: [0, 1, 4.2], fov: 31 };
const MESH_CAMERA = { position: [3.7, 3, 5.2], target: [0, 0.75, 0], fov: 36 };

export function sourceOf({ graph }: Analysis, { path, output }: View): Source | undefined {
  const source = siteAt(graph.root, path)?.outputs.get(output);
  return source?.kind === 'literal' ? undefined : source;
}

/** Whether it is worked out from the surface that it will be drawn on. */
function isMaterial(source: Source): boolean {
  const sourcesOf = (node: FlatNode): FlatNode[] =>
    [...node.inputs].flatMap(([name, input]) =>
      input.kind === 'link' &&
      sourceType(input) !== 'scene' &&
      wiredPort(node, name).read === 'value'
        ? input.node
        : [],
    );
  if (source.kind !== 'link' || sourceType(source) === 'scene') return false;
  return [...reachable([source.node], sourcesOf)].some(({ definition }) =>
    SURFACE_READS.has(definition),
  );
}

function stageFor(type: WireType, subject: Input): Record<string, GraphNode> {
  const either = (wanted: WireType, id: string): Input =>
    type === wanted ? subject : { from: `${id}.out` };
  const isObject = ['mesh', 'camera', 'light'].includes(type);
  return {
    '(eye)': { type: 'camera', inputs: type === 'mesh' ? MESH_CAMERA : BALL_CAMERA },
    '(sun)': { type: 'sun' },
    '(ball)': { type: 'sphere' },
    '(matte)': { type: 'lambert' },
    '(stage)': {
      type: 'scene',
      inputs: { camera: either('camera', '(eye)'), sun: either('light', '(sun)') },
    },
    '(preview)': {
      type: 'draw-mesh',
      inputs: {
        scene: { from: '(stage).out' },
        mesh: either('mesh', '(ball)'),
        color: isObject ? { from: '(matte).out' } : subject,
        side: type === 'mesh' ? 'both' : 'front',
      },
    },
  };
}

function onStage(
  { doc, library }: Analysis,
  view: View,
  type: WireType,
  raw: boolean,
): CompileResult {
  const { scope, node } = locate(doc, library, view.path);
  const forked = scope.isBuiltIn ? forkAlong(doc, library, scope.path) : doc;
  const staged = produce(forked, (draft: GraphDocument) => {
    const { nodes } = graphIn(draft, resolveScope(forked, library, scope.path));
    Object.assign(nodes, stageFor(type, { from: `${node}.${view.output}` }));
  });
  const preview = { path: [...scope.compilerPath, '(preview)'], output: 'out' };
  return buildPlan(analyze(staged, library), { live: true, raw, view: preview });
}

function planFor(analysis: Analysis, view: View | undefined, raw: boolean): CompileResult {
  const source = view && sourceOf(analysis, view);
  const flat = (): CompileResult => buildPlan(analysis, { live: true, raw, view });
  if (!source) return flat();
  const type = sourceType(source);
  const result =
    ['mesh', 'camera', 'light'].includes(type) || isMaterial(source) ? undefined : flat();
  const needsSurface = result?.diagnostics.at(-1)?.code === 'wrong-stage' && type !== 'scene';
  return result && !needsSurface ? result : onStage(analysis, view, type, raw);
}

/** Without a view, it shows the Output node. */
export function previewPlan(
  analysis: Analysis,
  view: View | undefined,
  { raw = false } = {},
): CompileResult {
  return guardedResult(() => planFor(analysis, view, raw));
}
