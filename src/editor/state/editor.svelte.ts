import { freeze, produce } from 'immer';
import { FORMAT_VERSION } from '../../graph/document.ts';
import type { Graph, GraphDocument } from '../../graph/document.ts';
import { ASSETS_TOO_LARGE, outgrowsFile } from '../../graph/file/file-limit.ts';
import { record, redo, startHistory, undo } from '../../graph/editing/history.ts';
import type { History } from '../../graph/editing/history.ts';
import { withoutOrphans } from '../../graph/editing/parameters.ts';
import { library } from '../../library/library.ts';
import { forkAlong } from '../model/fork.ts';
import { graphIn, resolveScope } from '../model/scope.ts';
import type { Scope } from '../model/scope.ts';
import { selectionIn, soleItem } from '../model/selection.ts';
import type { Selectable, Selection } from '../model/selection.ts';
import { withAllPlaced } from '../model/tidy.ts';
import { notices } from '../ui/notices.svelte.ts';
import { Gestures } from './gestures.ts';

interface View {
  path: readonly string[];
  selected: Selectable;
}

/** Changes drafts of the graph on the canvas and of its document. What it returns is selected. */
export type Recipe = (graph: Graph, doc: GraphDocument) => Selectable | void;

/** Thrown by a recipe to leave the document as it was and tell the user why. */
export class Refusal extends Error {}

/** The open document, its undo history, and what the user has entered and selected. */
class Editor {
  #history: History<View> = $state.raw(startHistory({ tidewire: FORMAT_VERSION, nodes: {} }));
  #path: readonly string[] = $state.raw([]);
  #selected: Selectable = $state.raw({});
  #gestures = new Gestures(globalThis.window, (isDown) => (this.isPointerDown = isDown));
  #start?: { gesture?: object; label: string; history: History<View>; view: View };

  /** Counts the documents opened, for those who start afresh with each. */
  opened = $state(0);
  isPointerDown = $state(false);

  /** Immutable: what an edit does not touch keeps its identity. */
  readonly doc: GraphDocument = $derived(this.#history.doc);
  readonly scope: Scope = $derived(resolveScope(this.doc, library, this.#path));
  readonly selection: Selection = $derived(selectionIn(this.scope.graph, this.#selected));
  /** The selected node, if nothing else is selected. */
  readonly activeNode: string | undefined = $derived(soleItem(this.selection, 'nodes'));
  readonly undoLabel: string | undefined = $derived(this.#history.done.at(-1)?.label);
  readonly redoLabel: string | undefined = $derived(this.#history.undone.at(-1)?.label);

  open(doc: GraphDocument): void {
    this.#history = startHistory(freeze(withAllPlaced(doc, library), true));
    this.#start = undefined;
    this.show([]);
    this.opened++;
  }

  /** Puts another document in this one's place, as a step that can be undone. */
  replace(label: string, doc: GraphDocument): void {
    const step = { label, before: this.#view(), after: this.#view() };
    this.#history = record(this.#history, freeze(withAllPlaced(doc, library), true), step);
    this.#start = undefined;
  }

  select(selected: Selectable): void {
    this.#selected = selected;
  }

  /** Shows the graph at a path of entered nodes. */
  show(path: readonly string[], selected: Selectable = {}): void {
    this.#path = path;
    this.#selected = selected;
  }

  /**
   * Edits with the same label during one press of a button or key are one undo step. A second
   * recipe runs when the first is done, and so can measure what that made.
   */
  edit(label: string, ...recipes: Recipe[]): void {
    this.#gestures.during(() => recipes.every((recipe) => this.#editGraph(label, recipe)));
  }

  #editGraph(label: string, recipe: Recipe): boolean {
    return this.#apply(label, () => {
      const { path, isBuiltIn } = this.scope;
      const remarks: string[] = [];
      const doc = isBuiltIn ? forkAlong(this.doc, library, path, remarks) : this.doc;
      const scope = isBuiltIn ? resolveScope(doc, library, path) : this.scope;
      let selected: Selectable | void = undefined;
      const next = produce(doc, (draft: GraphDocument) => {
        selected = recipe(graphIn(draft, scope), draft);
      });
      this.#selected = selected ?? this.#selected;
      if (next === doc) return this.doc;
      if (remarks.length > 0) notices.info(['This is now your own copy.', ...remarks].join('\n'));
      return next;
    });
  }

  /** For what belongs to no graph, such as parameters. It forks no built-in node. */
  editDocument(label: string, recipe: (doc: GraphDocument) => void): void {
    this.#apply(label, () => produce(this.doc, (draft: GraphDocument) => void recipe(draft)));
  }

  /** Takes back the edits with this label of the press that is under way, leaving nothing to redo. */
  revertGesture(label: string): void {
    if (!this.#continues(label) || !this.#start) return;
    this.#history = this.#start.history;
    this.#selected = this.#start.view.selected;
  }

  undo(): void {
    this.#travel(undo, this.#history.done.at(-1)?.before);
  }

  redo(): void {
    this.#travel(redo, this.#history.undone.at(-1)?.after);
  }

  #travel(move: typeof undo, view: View | undefined): void {
    if (!view) return;
    this.#history = move(this.#history);
    this.#start = undefined;
    this.show(view.path, view.selected);
  }

  #continues(label: string): boolean {
    const gesture = this.#gestures.current;
    return !!gesture && this.#start?.gesture === gesture && this.#start.label === label;
  }

  #view(): View {
    return { path: this.scope.path, selected: this.#selected };
  }

  /** False if the change was refused. */
  #apply(label: string, change: () => GraphDocument): boolean {
    if (!this.#start || !this.#continues(label)) {
      this.#start = {
        gesture: this.#gestures.current,
        label,
        history: this.#history,
        view: this.#view(),
      };
    }
    const { history, view: before } = this.#start;
    try {
      const doc = withoutOrphans(this.doc, change());
      if (outgrowsFile(this.doc, doc)) throw new Refusal(`Nothing was added. ${ASSETS_TOO_LARGE}`);
      this.#history = record(history, doc, { label, before, after: this.#view() });
      return true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      notices.info(error.message);
      return false;
    }
  }
}

export const editor = new Editor();
