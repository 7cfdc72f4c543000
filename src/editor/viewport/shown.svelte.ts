import { produce } from 'immer';
import { analyze } from '../../compiler/compile.ts';
import type { Analysis, CompileResult, View } from '../../compiler/compile.ts';
import { isEqual } from '../../graph/editing/diff.ts';
import type { GraphDocument } from '../../graph/document.ts';
import { moveItems } from '../../graph/editing/edits.ts';
import { library } from '../../library/library.ts';
import type { Plan } from '../../plan/plan.ts';
import { dropToClear } from '../model/placement.ts';
import { build } from '../state/build.svelte.ts';
import { editor } from '../state/editor.svelte.ts';
import { board } from '../state/board.svelte.ts';
import type { CameraPose } from './camera-pose.ts';
import { findRig, setPose } from './camera-rig.ts';
import type { CameraRig } from './camera-rig.ts';
import { previewPlan, sourceOf } from './preview-plan.ts';

/** What the viewport shows: which output, and from where. Neither is part of the document. */
class Shown {
  #asked: View | undefined = $state.raw();
  /** It lapses when the graph's own pose is no longer the one that it set out from. */
  #moved: { from: CameraPose; to: CameraPose } | undefined = $state.raw();

  /** Missing for the Output node. */
  readonly view: View | undefined = $derived(
    this.#asked && build.analysis && sourceOf(build.analysis, this.#asked) && this.#asked,
  );
  readonly #unmoved: CompileResult = $derived(
    this.view && build.analysis ? previewPlan(build.analysis, this.view) : build.result,
  );
  readonly rig: CameraRig | undefined = $derived(
    build.analysis && findRig(build.analysis.doc, library, this.#unmoved.plan),
  );
  readonly movedPose: CameraPose | undefined = $derived(
    isEqual(this.#moved?.from, this.rig?.pose) ? this.#moved?.to : undefined,
  );
  /** A default camera is a constant, so it gets a node from the start, and moving it links nothing. */
  readonly analysis: Analysis | undefined = $derived.by(() => {
    const [{ analysis }, { rig, movedPose }] = [build, this];
    if (!analysis || !rig || (!movedPose && !('open' in rig.place))) return analysis;
    const pose = (doc: GraphDocument): void =>
      void setPose(doc, library, rig, movedPose ?? rig.pose);
    return analyze(produce(analysis.doc, pose), library);
  });
  readonly plan: Plan | undefined = $derived(
    !this.analysis || this.analysis === build.analysis
      ? this.#unmoved.plan
      : previewPlan(this.analysis, this.view).plan,
  );
  /** Why there is no plan. What stopped the planner comes last. */
  readonly obstacle = $derived(
    this.plan
      ? undefined
      : this.#unmoved.diagnostics.findLast(({ severity }) => severity === 'error'),
  );

  show(view?: View): void {
    this.#asked = view;
  }

  isShowing(node: string, output: string): boolean {
    return isEqual(this.view, { path: [...editor.scope.compilerPath, node], output });
  }

  /** Shows an output of a node on the canvas or, if it is shown already, the Output node again. */
  toggle(node: string, output: string): void {
    const path = [...editor.scope.compilerPath, node];
    this.show(this.isShowing(node, output) ? undefined : { path, output });
  }

  /** Goes through a node's outputs, and then back to the Output node. */
  cycle(node: string): void {
    const outputs = Object.keys(board.diagram.nodes.get(node)?.definition?.outputs ?? {});
    const next = outputs[outputs.findIndex((output) => this.isShowing(node, output)) + 1];
    if (next === undefined) this.show();
    else this.toggle(node, next);
  }

  moveCamera(to?: CameraPose): void {
    this.#moved = to && this.rig && { from: this.rig.pose, to };
  }

  /** The document as Save view would leave it, if the camera that was moved is the Output's. */
  withMovedCamera(): GraphDocument | undefined {
    const { rig, movedPose } = this;
    if (!rig || !movedPose) return undefined;
    if (this.view && !isEqual(findRig(editor.doc, library, build.plan), rig)) return undefined;
    return produce(editor.doc, (doc: GraphDocument) => void setPose(doc, library, rig, movedPose));
  }

  saveView(): void {
    const { rig, movedPose } = this;
    if (!rig || !movedPose) return;
    let added: string[] = [];
    editor.editDocument('Save view', (doc) => (added = setPose(doc, library, rig, movedPose)));
    for (const id of editor.scope.path.length === 0 ? added : []) {
      const drop = dropToClear(board.diagram, board.diagram.nodes.get(id)!.rect, new Set([id]));
      editor.editDocument('Save view', (doc) => moveItems(doc, { nodes: [id] }, [0, drop]));
    }
    this.moveCamera();
  }
}

export const shown = new Shown();
