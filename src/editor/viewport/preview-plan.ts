/** Plans that show one output. What is not a picture in itself is put in a little scene. */
import { produce } from 'immer';
import { sourceType, wiredPort } from '../../compiler/analysis/flat-node.ts';
import type { FlatNode, Source } from '../../compiler/analysis/flat-node.ts';
import { surrounding } from '../../compiler/analysis/internal-nodes.ts';
import { siteAt } from '../../compiler/analysis/scope.ts';
import { analyze, buildPlan } from '../../compiler/compile.ts';
import type { Analysis, CompileResult, View } from '../../compiler/compile.ts';
import type { GraphDocument, GraphNode, Input } from '../../graph/document.ts';
import { reachable } from '../../graph/links.ts';
import { forkAlong } from '../model/fork.ts';
import { graphIn, locate, resolveScope } from '../model/scope.ts';
import { guardedResult } from '../state/build.svelte.ts';

type Subject = 'mesh' | 'camera' | 'light' | 'material' | 'environment';

const SURFACE_READS = (['normal', 'view', 'meshColor'] as const).map(surrounding);
const BALL_CAMERA = { position: [0, 1, 4.2], fov: 31 };
const CAMERAS: Partial<Record<Subject, GraphNode['inputs']>> = {
  mesh: { position: [3.7, 3, 5.2], target: [0, 0.75, 0], fov: 36 },
  environment: { position: [0, 0, 4], target: [0, 1.2, 0], fov: 60 },
};

export function sourceOf({ graph }: Analysis, { path, output }: View): Source | undefined {
  const source = siteAt(graph.root, path)?.outputs.get(output);
  return source?.kind === 'literal' ? undefined : source;
}

/** Nothing for what is a picture in itself. */
function subjectOf(source: Source): Subject | undefined {
  const sourcesOf = (node: FlatNode): FlatNode[] =>
    [...node.inputs].flatMap(([name, input]) =>
      input.kind === 'link' &&
      sourceType(input) !== 'scene' &&
      wiredPort(node, name).read === 'value'
        ? input.node
        : [],
    );
  const type = sourceType(source);
  if (type === 'mesh' || type === 'camera' || type === 'light') return type;
  if (source.kind !== 'link' || type === 'scene') return undefined;
  const reads = [...reachable([source.node], sourcesOf)].map(({ definition }) => definition);
  if (SURFACE_READS.some((surface) => reads.includes(surface))) return 'material';
  return reads.includes(surrounding('direction')) ? 'environment' : undefined;
}

function sceneFor(subject: Subject, wire: Input): Record<string, GraphNode> {
  const either = (wanted: Subject, id: string): Input =>
    subject === wanted ? wire : { from: `${id}.out` };
  const eye = { type: 'camera', inputs: CAMERAS[subject] ?? BALL_CAMERA };
  const camera = either('camera', '(eye)');
  if (subject === 'environment')
    return { '(eye)': eye, '(preview)': { type: 'scene', inputs: { camera, background: wire } } };
  return {
    '(eye)': eye,
    '(sun)': { type: 'sun' },
    '(ball)': { type: 'sphere' },
    '(matte)': { type: 'lambert' },
    '(scene)': { type: 'scene', inputs: { camera, sun: either('light', '(sun)') } },
    '(preview)': {
      type: 'draw-mesh',
      inputs: {
        scene: { from: '(scene).out' },
        mesh: either('mesh', '(ball)'),
        color: either('material', '(matte)'),
        side: subject === 'mesh' ? 'both' : 'front',
      },
    },
  };
}

function inScene(
  { doc, library }: Analysis,
  view: View,
  subject: Subject,
  raw: boolean,
): CompileResult {
  const { scope, node } = locate(doc, library, view.path);
  const forked = scope.isBuiltIn ? forkAlong(doc, library, scope.path) : doc;
  const withScene = produce(forked, (draft: GraphDocument) => {
    const { nodes } = graphIn(draft, resolveScope(forked, library, scope.path));
    Object.assign(nodes, sceneFor(subject, { from: `${node}.${view.output}` }));
  });
  const preview = { path: [...scope.compilerPath, '(preview)'], output: 'out' };
  return buildPlan(analyze(withScene, library), { live: true, raw, view: preview });
}

function planFor(analysis: Analysis, view: View | undefined, raw: boolean): CompileResult {
  const source = view && sourceOf(analysis, view);
  const subject = source && subjectOf(source);
  if (subject) return inScene(analysis, view, subject, raw);
  const result = buildPlan(analysis, { live: true, raw, view });
  const needsSurface = !result.plan && result.diagnostics.at(-1)?.code === 'wrong-stage';
  return source && needsSurface && sourceType(source) !== 'scene'
    ? inScene(analysis, view, 'material', raw)
    : result;
}

/** Without a view, it shows the Output node. */
export function previewPlan(
  analysis: Analysis,
  view: View | undefined,
  { raw = false } = {},
): CompileResult {
  return guardedResult(() => planFor(analysis, view, raw));
}
