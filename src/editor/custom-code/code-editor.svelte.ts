/** CodeMirror on one text of one node. */
import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { bracketMatching, indentUnit } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import type { Diagnostic as Mark } from '@codemirror/lint';
import { EditorState, Transaction } from '@codemirror/state';
import type { Text } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, tooltips } from '@codemirror/view';
import type { Diagnostic } from '../../graph/diagnostic.ts';
import { glslEditor } from '../code/glsl-editor.ts';
import { completeGlsl } from './completion.ts';

export interface Subject {
  label: string;
  /** These two are followed as they change. */
  text(): string;
  problems(): readonly Diagnostic[];
  commit(text: string): void;
  leave(): void;
}

/** Long enough for a word to be finished before it is compiled. */
const PAUSE_MS = 400;

const look = EditorView.theme({
  '&': { fontSize: '12.5px !important' },
  '.cm-content': { caretColor: 'var(--text)', padding: '8px 0' },
  '.cm-activeLine': { background: 'var(--hover)' },
  '&:not(.cm-focused) .cm-activeLine': { background: 'none' },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--field-fill)' },
  '.cm-lintRange-error': {
    background: 'var(--danger-soft)',
    textDecoration: 'underline wavy var(--danger)',
    textUnderlineOffset: '3px',
  },
  '.cm-tooltip': {
    background: 'var(--raised)',
    color: 'var(--text)',
    border: 'none',
    borderRadius: 'var(--radius)',
    boxShadow: 'var(--shadow)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    fontFamily: 'var(--font-mono)',
    padding: '4px',
    maxWidth: '520px',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': {
    padding: '3px 6px',
    borderRadius: 'var(--radius-sm)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    background: 'var(--accent-soft)',
    color: 'var(--text)',
  },
  '.cm-completionMatchedText': { color: 'var(--accent)', textDecoration: 'none' },
  '.cm-completionDetail': { color: 'var(--text-faint)', fontStyle: 'normal' },
  '.cm-tooltip.cm-completionInfo': { margin: '0 4px', padding: '6px 10px', maxWidth: '280px' },
  '.cm-diagnostic': { border: 'none', margin: '0' },
});

/** Underlines the word that the message quotes, and else the whole line. */
function markOf({ line: number = 0, message, severity }: Diagnostic, doc: Text): Mark[] {
  if (number < 1 || number > doc.lines) return [];
  const line = doc.line(number);
  const word = /['"](\w+)['"]/.exec(message)?.[1];
  const at = word ? line.text.search(new RegExp(`\\b${word}\\b`)) : -1;
  const from = line.from + Math.max(at < 0 ? line.text.search(/\S/) : at, 0);
  return [{ from, to: word && at >= 0 ? from + word.length : line.to, severity, message }];
}

/** Gives the function that ends it, which first commits what has been typed. */
export function codeEditor(parent: HTMLElement, subject: Subject): () => void {
  let committed = subject.text();
  let timer: number | undefined;

  function commit(): void {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    const text = view.state.doc.toString();
    // Not at once: a blur can come in the middle of an update, when nothing may change.
    if (text !== committed) queueMicrotask(() => subject.commit((committed = text)));
  }

  const view = new EditorView({
    parent,
    doc: committed,
    extensions: [
      glslEditor,
      look,
      history(),
      indentUnit.of(/^(\t| {2,4})(?=[^\s*])/m.exec(committed)?.[1] ?? '  '),
      highlightActiveLine(),
      bracketMatching(),
      closeBrackets(),
      autocompletion({ override: [completeGlsl], icons: false }),
      tooltips({ position: 'fixed' }),
      EditorState.languageData.of(() => [{ commentTokens: { line: '//' } }]),
      EditorView.contentAttributes.of({ 'aria-label': subject.label }),
      keymap.of([
        { key: 'Tab', run: acceptCompletion },
        { key: 'Escape', run: () => (subject.leave(), true) },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
        indentWithTab,
      ]),
      EditorView.domEventHandlers({ blur: commit }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (!docChanged || transactions.some((each) => each.annotation(Transaction.remote))) return;
        clearTimeout(timer);
        timer = window.setTimeout(commit, PAUSE_MS);
      }),
    ],
  });

  const stopFollowing = $effect.root(() => {
    $effect(() => {
      const text = subject.text();
      if (text === committed) return;
      committed = text;
      const changes = { from: 0, to: view.state.doc.length, insert: text };
      view.dispatch({ changes, annotations: Transaction.remote.of(true) });
    });
    $effect(() => {
      const marks = subject.problems().flatMap((problem) => markOf(problem, view.state.doc));
      view.dispatch(setDiagnostics(view.state, marks));
    });
  });

  return () => {
    stopFollowing();
    commit();
    view.destroy();
  };
}
