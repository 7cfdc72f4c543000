/** A shader as GLSL ES 3.00 for people to read, with a map from its lines to nodes. */
import type { Shader, SourceSpan } from '../../plan/plan.ts';
import { constant } from '../tree/build.ts';
import type { Line, Module, Variable } from '../tree/tree.ts';
import type { Type } from '../tree/types.ts';
import { commentLines, withNote } from './comments.ts';
import { contentsOf } from './contents.ts';
import { partsOf, printExpression, wrapExpression } from './expression.ts';
import type { Names } from './expression.ts';
import { ReadableNames } from './naming.ts';
import { declarator, routineLines } from './statements.ts';

export const PRECISIONS = ['float', 'int', 'sampler2D'].map((type) => `precision highp ${type};`);
/** A colour needs no more digits: it has its hex beside it. */
const COLOR_DIGITS = 5;

const above = ({ comments = [] }: { comments?: readonly string[] }): string[] =>
  comments.flatMap((text) => commentLines(text, ''));

export function structLines(type: Type): string[] {
  const members = (type.members ?? []).flatMap(({ name, type: own, note }) =>
    withNote([`  ${own.name} ${name};`], note),
  );
  return [...above(type), `struct ${type.name} {`, ...members, '};'];
}

export function variableLines(variable: Variable, names: Names): string[] {
  const { storage, qualifier, note, elementNotes, type } = variable;
  const words = [qualifier === 'flat' && qualifier, storage !== 'global' && storage];
  const start = [...words, declarator(variable, names)].filter(Boolean).join(' ');
  let { value } = variable;
  if (value?.values && (note ?? elementNotes?.[0])?.match(/^(from )?#/))
    value = constant(
      type,
      value.values.map((part) => Math.fround(Number(part.toPrecision(COLOR_DIGITS)))),
    );
  let lines = value ? wrapExpression(`${start} = `, value, ';', names) : [`${start};`];
  if (value?.values && elementNotes?.some(Boolean)) {
    const rows = partsOf(value).flatMap((part, at, { length }) =>
      withNote([`  ${printExpression(part)}${at < length - 1 ? ',' : ''}`], elementNotes[at]),
    );
    lines = [`${start} = ${type.element?.name}[](`, ...rows, ');'];
  }
  return [...above(variable), ...withNote(lines, note)];
}

function spansOf(lines: readonly Line[]): SourceSpan[] {
  const spans: SourceSpan[] = [];
  const absorbed: SourceSpan[] = [];
  lines.forEach(({ origin, merged = [], place }, index) => {
    const path = origin?.path;
    for (const other of merged)
      if (other.path) absorbed.push({ from: index + 1, to: index + 1, path: other.path });
    if (!path) return;
    const last = spans.at(-1);
    const next = last?.code && last.code.line + index + 1 - last.from;
    const follows = place?.port === last?.code?.port && place?.line === next;
    if (last?.path === path && last.to === index && follows) last.to++;
    else spans.push({ from: index + 1, to: index + 1, path, ...(place && { code: place }) });
  });
  // A line's own node comes first, for those who look it up.
  return [...spans, ...absorbed];
}

export function printReadable(module: Module): Shader {
  const contents = contentsOf(module);
  const names = new ReadableNames(contents);
  const plain = (texts: readonly string[]): Line[] => texts.map((text) => ({ text }));
  const declared = (...storages: Variable['storage'][]): Line[] =>
    storages.flatMap((wanted) => {
      const own = names.declared.filter(({ storage }) => storage === wanted);
      if (wanted !== 'const' || module.isAsRead)
        own.sort((a, b) => (a.rank ?? 1e6) - (b.rank ?? 1e6));
      return plain(own.flatMap((variable) => variableLines(variable, names)));
    });
  // The library comes first. A shader that was read back has no library, and keeps its order.
  const routines = contents.routines
    .toSorted(
      (a, b) =>
        Number(b.isLibrary ?? 0) - Number(a.isLibrary ?? 0) || (a.rank ?? 0) - (b.rank ?? 0),
    )
    .map(
      (routine) => routine.verbatim?.lines ?? (names.enter(routine), routineLines(routine, names)),
    );
  const sections = [
    plain(['#version 300 es', ...above({ comments: module.heading }), ...PRECISIONS]),
    declared('uniform'),
    declared('in', 'out'),
    ...contents.structs.map((type) => plain(structLines(type))),
    declared('const'),
    declared('global'),
    ...routines,
  ];
  const lines = sections.flatMap((section) =>
    section.length > 0 ? [...section, { text: '' }] : [],
  );
  const verbatim = contents.routines.flatMap(({ name, verbatim: own }) => {
    const from = own ? lines.indexOf(own.lines[0] as Line) + 1 : 0;
    return own ? { from, to: from + own.lines.length - 1, entry: name } : [];
  });
  verbatim.sort((a, b) => a.from - b.from);
  const source = lines.map(({ text }) => text).join('\n');
  return { source, spans: spansOf(lines), ...(verbatim.length > 0 && { verbatim }) };
}
