/** All that a shader must declare, found by following `main`. */
import type { Declaration, Expression, Module, Routine, Variable } from '../tree/tree.ts';
import type { Type } from '../tree/types.ts';
import { eachExpression, eachPart, eachStatement, routinesInOrder } from '../tree/walk.ts';

export interface Contents {
  /** In each list, a thing stands after those that it needs. */
  structs: Type[];
  /** Those outside all functions. */
  variables: Variable[];
  routines: Routine[];
}

interface Mentions {
  outer: readonly Declaration[];
  /** Parameters, then variables in the order of their declarations. */
  locals: readonly Variable[];
}

const mentions = new WeakMap<Routine, Mentions>();

export function mentionsOf(routine: Routine): Mentions {
  const known = mentions.get(routine);
  if (known) return known;
  const outer = new Set<Declaration>(routine.verbatim?.needs);
  const locals = [...routine.parameters];
  const addType = (type: Type): void => {
    const { members, element } = type;
    if (element) addType(element);
    members?.forEach((member) => addType(member.type));
    if (members) outer.add(type);
  };
  const add = ({ variable, type }: Expression): void => {
    if (!type.scalar) addType(type);
    if (!variable || variable.storage === 'local' || outer.has(variable)) return;
    if (variable.value) eachPart(variable.value, add);
    outer.add(variable);
  };
  eachExpression(routine.body, add);
  eachStatement(routine.body, (statement) => {
    if (statement.kind !== 'declare') return;
    if (statement.variable.storage === 'local') locals.push(statement.variable);
    else outer.add(statement.variable);
  });
  for (const { type } of [routine, ...locals]) addType(type);
  const found = { outer: [...outer], locals };
  mentions.set(routine, found);
  return found;
}

const contents = new WeakMap<Module, Contents>();

export function contentsOf(module: Module): Contents {
  const known = contents.get(module);
  if (known) return known;
  const routines = routinesInOrder(module);
  const outer = [...new Set(routines.flatMap((routine) => mentionsOf(routine).outer))];
  const found = {
    structs: outer.filter((item) => item.is === 'type'),
    variables: outer
      .filter((item) => item.is === 'variable')
      .filter(({ storage }) => storage !== 'built-in'),
    routines,
  };
  contents.set(module, found);
  return found;
}
