/** Reads what nodes have written into one tree. */
import { tokenize } from '../../language/tokens.ts';
import { postOrder } from '../../shader/post-order.ts';
import { ReadFault } from '../../shader/read/cursor.ts';
import { libraryDeclaration } from '../../shader/read/library.ts';
import { readDeclarations } from '../../shader/read/read.ts';
import { constant, local, verbatimRoutine } from '../../shader/tree/build.ts';
import type { Declaration, Line, Module, Routine, Variable } from '../../shader/tree/tree.ts';
import { builtInType } from '../../shader/tree/types.ts';
import type { Type } from '../../shader/tree/types.ts';
import { calleesOf } from '../../shader/tree/walk.ts';
import { PlanFailure } from '../fault.ts';
import type { FunctionDraft, ShaderDraft, VariableDraft } from '../glsl/draft.ts';

type Files = ReadonlyMap<string, string>;

export function readVariables(drafts: readonly VariableDraft[]): Map<string, Variable> {
  const variables = new Map<string, Variable>();
  for (const { name, type: typeName, note, values } of drafts) {
    const type = builtInType(typeName) as Type;
    const value = values && constant(type, values.map(Math.fround));
    const storage = value ? 'const' : 'uniform';
    variables.set(name, { is: 'variable', name, type, storage, value, note, rank: variables.size });
  }
  return variables;
}

function stageVariables(
  { inputs, outputs, globals }: ShaderDraft,
  glsl: Files,
): Map<string, Variable> {
  const variables = new Map<string, Variable>();
  for (const [storage, types] of [
    ['in', inputs],
    ['out', outputs],
    ['global', globals],
  ] as const) {
    for (const [name, typeName] of Object.entries(types)) {
      const type = (builtInType(typeName) ?? libraryDeclaration(glsl, typeName)) as Type;
      variables.set(name, local(name, type, { storage, rank: variables.size }));
    }
  }
  return variables;
}

function singleLines({ lines }: FunctionDraft): Line[] {
  const single: Line[] = [];
  for (const line of lines)
    for (const text of line.text.split('\n')) single.push({ ...line, text });
  return single;
}

function failureAt({ message, token }: ReadFault, lines: readonly Line[]): Error {
  const path = lines[(token?.line ?? 0) - 1]?.origin?.path;
  const text = `This node's code cannot be compiled. ${message}`;
  return new PlanFailure({ severity: 'error', code: 'shader-error', message: text, path });
}

/** `main` and all that it reaches. `outer` has the uniforms and constants. */
export function readDraft(
  draft: ShaderDraft,
  outer: ReadonlyMap<string, Variable>,
  glsl: Files,
): Module {
  const drafts = new Map(draft.functions.map((each) => [each.name, each]));
  const variables = stageVariables(draft, glsl);
  const routines = new Map<string, Routine>();
  const lookUp = (name: string): Declaration | undefined =>
    routines.get(name) ?? outer.get(name) ?? variables.get(name) ?? libraryDeclaration(glsl, name);
  const tokens = new Map(
    [...drafts].map(([name, { lines, uses }]) => [
      name,
      uses ? [] : tokenize({ text: lines.map(({ text }) => text).join('\n') }),
    ]),
  );
  const calledBy = (name: string): string[] => {
    const called = (drafts.get(name)?.uses ?? []).filter((other) => drafts.has(other));
    if (drafts.size > 1)
      for (const { kind, text } of tokens.get(name) ?? [])
        if (kind === 'name' && drafts.has(text)) called.push(text);
    return called.filter((other) => other !== name);
  };

  for (const name of postOrder(['main'], calledBy)) {
    const { uses } = drafts.get(name) as FunctionDraft;
    const lines = singleLines(drafts.get(name) as FunctionDraft);
    if (uses) {
      const needs = uses.flatMap((used) => lookUp(used) ?? []);
      routines.set(name, verbatimRoutine(name, { lines, needs }));
      continue;
    }
    try {
      const [routine] = readDeclarations(tokens.get(name) ?? [], {
        lookUp,
        originOf: (line) => lines[line - 1]?.origin,
        wishFor: (own) => own.replace(/_\d+$/, ''),
        declaresGlobals: name === 'main',
      });
      routines.set(name, routine as Routine);
    } catch (fault) {
      throw fault instanceof ReadFault ? failureAt(fault, lines) : fault;
    }
  }
  // A Map's iterator also visits the library functions that are added on the way.
  for (const routine of routines.values()) {
    for (const key of calleesOf(routine)) {
      const callee = routines.has(key) ? undefined : libraryDeclaration(glsl, key);
      if (callee?.is === 'routine') routines.set(key, callee);
    }
  }
  return { heading: draft.heading, routines };
}
