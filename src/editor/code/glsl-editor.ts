/** CodeMirror set up for GLSL, in the interface's own colours. */
import { HighlightStyle, LRLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { parser } from 'lezer-glsl';

const colors = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--text-faint)' },
  {
    tag: [tags.keyword, tags.processingInstruction, tags.meta],
    color: 'light-dark(#9a3a93, #e494dd)',
  },
  { tag: [tags.typeName, tags.standard(tags.typeName)], color: 'light-dark(#3f52c4, #9dabff)' },
  { tag: [tags.number, tags.bool], color: 'light-dark(#835500, #f1c265)' },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.definition(tags.variableName))],
    color: 'var(--accent)',
  },
]);

const theme = EditorView.theme({
  '&': { height: '100%', fontSize: '11.5px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': {
    fontFamily: 'var(--font-mono)',
    fontVariantLigatures: 'none',
    lineHeight: '1.55',
  },
  '.cm-gutters': { background: 'var(--panel)', color: 'var(--text-faint)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { padding: '0 8px 0 12px' },
});

export const codeLook: Extension = [lineNumbers(), syntaxHighlighting(colors), theme];
export const glslLanguage: Extension = LRLanguage.define({ parser });
export const glslEditor: Extension = [codeLook, glslLanguage];
