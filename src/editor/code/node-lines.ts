/** Ties the lines of a shader to the nodes that wrote them. */
import { StateEffect, StateField } from '@codemirror/state';
import type { Extension } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import type { SourceSpan } from '../../plan/plan.ts';

const markLines = StateEffect.define<readonly SourceSpan[]>();
const MARK = Decoration.line({ class: 'cm-node-line' });

const marks = StateField.define({
  create: () => Decoration.none,
  update(before, { effects, newDoc, changes }) {
    const spans = effects.find((effect) => effect.is(markLines))?.value as SourceSpan[] | undefined;
    if (!spans) return before.map(changes);
    const lines = spans.flatMap(({ from, to }) =>
      Array.from({ length: to - from + 1 }, (_, index) => from + index),
    );
    return Decoration.set(
      lines.map((line) => MARK.range(newDoc.line(line).from)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** `onpick` gets the line that was clicked, or that holds the caret when Enter is pressed. */
export function nodeLines(onpick: (line: number) => void): Extension {
  const pick = ({ state }: EditorView): void => {
    const { empty, head } = state.selection.main;
    if (empty) onpick(state.doc.lineAt(head).number);
  };
  return [
    marks,
    EditorView.domEventHandlers({
      click: (_, view) => pick(view),
      keydown: (event, view) => void (event.key === 'Enter' && pick(view)),
    }),
    EditorView.theme({
      '.cm-content': { caretColor: 'var(--text)' },
      '.cm-node-line': { background: 'var(--accent-soft)', boxShadow: 'inset 2px 0 var(--accent)' },
    }),
  ];
}

/** Replaces only what differs, so that the code stays where it is while a slider moves. */
export function showShader(view: EditorView, source: string, marked: readonly SourceSpan[]): void {
  const old = view.state.doc.toString();
  const shorter = Math.min(old.length, source.length);
  let [from, kept] = [0, 0];
  while (from < shorter && old[from] === source[from]) from++;
  while (from + kept < shorter && old.at(-1 - kept) === source.at(-1 - kept)) kept++;
  view.dispatch({
    changes: { from, to: old.length - kept, insert: source.slice(from, source.length - kept) },
    effects: markLines.of(marked),
  });
}

export function revealLine(view: EditorView, line: number): void {
  const { from } = view.state.doc.line(line);
  view.dispatch({ effects: EditorView.scrollIntoView(from, { y: 'start', yMargin: 40 }) });
}
