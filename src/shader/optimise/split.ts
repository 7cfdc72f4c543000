/**
 * Names the parts of a value, so that later code can take a part without the whole: the red, green
 * and blue of an opaque colour, or a colour before it was decoded. `rejoin` undoes what was no use.
 */
import { declare, local, member, read, withArgs } from '../tree/build.ts';
import { isAtom } from '../tree/inspect.ts';
import type { Block, Expression, Statement, StatementOf, Variable } from '../tree/tree.ts';
import { VEC3, VEC4 } from '../tree/types.ts';
import { eachExpression, eachStatement, mapBlocks, replaceInBlock } from '../tree/walk.ts';
import { camelName } from '../tree/words.ts';
import { UNDOABLE } from './inverses.ts';

/** For each argument worth naming: a word for it, and whether that is the member that holds it. */
function partsOf({ kind, type, name, args }: Expression): [string, boolean][] {
  if (kind === 'call') return Object.hasOwn(UNDOABLE, name) ? [[UNDOABLE[name] ?? '', false]] : [];
  if (kind !== 'construct') return [];
  if (type.members) return type.members.map((part) => [part.name, true]);
  const isColor = type === VEC4 && args[0]?.type === VEC3 && args[1] && isAtom(args[1]);
  return isColor ? [['rgb', true]] : [];
}

/** Declarations of the parts, then of the whole. Nothing, if there is nothing to name. */
export function split(statement: StatementOf<'declare'>): Statement[] | undefined {
  const { variable, value, comments } = statement;
  if (!value?.isPure || variable.storage !== 'local') return undefined;
  const parts = partsOf(value);
  if (parts.length === 0) return undefined;
  const statements: Statement[] = [];
  const args = value.args.map((arg, index) => {
    const [word, isMember] = parts[index] ?? [];
    if (!word || isAtom(arg)) return arg;
    const splitFrom = { variable, member: isMember ? word : undefined };
    const part = local(camelName(variable.name, word), arg.type, { splitFrom });
    statements.push({ ...declare(part, arg, statement), merged: statement.merged });
    return read(part);
  });
  if (!statements[0]) return undefined;
  statements[0].comments = comments;
  return [...statements, { ...statement, value: withArgs(value, args), comments: undefined }];
}

/** Also puts each temporary that has one reader back into it. */
export function rejoin(body: Block): Block {
  const values = new Map<Variable, Expression>();
  const declared = new Set<Variable>();
  eachStatement(body, (statement) => {
    if (statement.kind !== 'declare') return;
    const { variable, value } = statement;
    declared.add(variable);
    if (value && (variable.isTemporary || variable.splitFrom)) values.set(variable, value);
  });
  if (values.size === 0) return body;
  const reads = new Map<Variable, number>();
  eachExpression(body, ({ variable }) => {
    if (variable && values.has(variable)) reads.set(variable, (reads.get(variable) ?? 0) + 1);
  });
  const wholeOf = (part: Variable | undefined): Variable | undefined => {
    const whole = part?.splitFrom?.variable;
    return whole && (declared.has(whole) ? whole : undefined);
  };
  const kept = new Map<Variable, Variable>();
  const heirs = new Set<Variable>();
  for (const part of values.keys()) {
    const { splitFrom } = part;
    const goesBack = splitFrom
      ? wholeOf(part) && (splitFrom.member || reads.get(part) === 1)
      : reads.get(part) === 1;
    if (goesBack) continue;
    // The part that is left of a colour stands for the node.
    let [name, whole] = [part.name, splitFrom?.variable];
    for (let member = splitFrom?.member; whole && !declared.has(whole) && !heirs.has(whole);) {
      if (member && member !== 'rgb') break;
      heirs.add(whole);
      name = member ? whole.name : camelName(whole.name, name.endsWith('Srgb') ? 'srgb' : '');
      [member, whole] = [whole.splitFrom?.member, whole.splitFrom?.variable];
    }
    kept.set(part, local(name, part.type, { isTemporary: part.isTemporary }));
  }

  let reader: Variable | undefined;
  const replace = ({ variable }: Expression): Expression | undefined => {
    if (!variable || !values.has(variable)) return undefined;
    const renamed = kept.get(variable);
    if (renamed) return read(renamed);
    const { member: name, variable: whole } = variable.splitFrom ?? {};
    if (name && whole && reader !== whole) return member(replace(read(whole)) ?? read(whole), name);
    return values.get(variable);
  };
  const inBlock = (block: Block): Block => {
    let comments: readonly string[] | undefined;
    return block.flatMap((old): Statement[] => {
      reader = old.kind === 'declare' ? old.variable : undefined;
      const own = reader;
      const isCompound = old.kind === 'if' || old.kind === 'loop';
      const nested = isCompound ? mapBlocks(old, inBlock) : old;
      reader = own;
      const [statement] = replaceInBlock([nested], replace) as [Statement];
      comments = statement.comments ?? comments;
      if (own && values.has(own) && !kept.has(own)) {
        values.set(own, statement.value as Expression);
        return [];
      }
      const variable = own && kept.get(own);
      const result = { ...statement, ...(variable && { variable }), comments };
      comments = undefined;
      return [result];
    });
  };
  return inBlock(body);
}
