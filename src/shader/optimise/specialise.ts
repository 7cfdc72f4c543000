/** Moves the constants that a routine is always called with into it. */
import { printExpression } from '../print/expression.ts';
import { call, declare, local, read } from '../tree/build.ts';
import { valuesOf } from '../tree/inspect.ts';
import type { Expression, Module, Routine, Variable } from '../tree/tree.ts';
import {
  eachExpression,
  mapArgs,
  replaceInBlock,
  routinesInOrder,
  withBody,
} from '../tree/walk.ts';
import { prefixedName } from '../tree/words.ts';
import { isPlain } from './constants.ts';

/** Counts and switches decide a routine's shape, so each of their values gets a copy. */
const MOST_COPIES = 3;

export interface Specialiser {
  isPinned(key: string): boolean;
  /** Optimises a routine that is not yet part of the module. */
  polish(routine: Routine): Routine;
  costOf(routine: Routine): number;
}

const textOf = (arg: Expression | undefined): string | undefined => arg && valuesOf(arg)?.join();

function fixedPlaces({ parameters }: Routine, calls: readonly Expression[]): number[] {
  return parameters.flatMap(({ type }, place) => {
    const texts = new Set(calls.map(({ args }) => textOf(args[place])));
    const isCount = type.size === 1 && (type.scalar === 'int' || type.scalar === 'bool');
    return !texts.has(undefined) && texts.size <= (isCount ? MOST_COPIES : 1) ? [place] : [];
  });
}

function copyFor(routine: Routine, places: number[], { args }: Expression, key: string): Routine {
  const fixed = places.map((at) => [routine.parameters[at], args[at]] as [Variable, Expression]);
  const own = new Map(fixed.map(([old]) => [old, local(old.name, old.type)]));
  const body = replaceInBlock(routine.body, ({ variable }) => {
    const mine = variable && own.get(variable);
    return mine && read(mine);
  });
  const told = fixed.flatMap(([{ name, type }, value]) =>
    type.size === 1 || (isPlain(value) && value.values)
      ? `${name} is ${printExpression(value)}`
      : `${name} is a constant`,
  );
  const remark = routine.isLibrary && told.length > 0 ? [`Here ${told.join(', ')}.`] : [];
  return {
    ...routine,
    key,
    parameters: routine.parameters.filter((parameter) => !own.has(parameter)),
    comments: [...(routine.comments ?? []), ...remark],
    body: [...fixed.map(([old, value]) => declare(own.get(old) as Variable, value)), ...body],
  };
}

function constantsPassed({ body }: Routine): number {
  let count = 0;
  eachExpression(body, ({ kind, args }) => {
    if (kind === 'call') count += args.filter(valuesOf).length;
  });
  return count;
}

function withoutUnread(routine: Routine): { routine: Routine; places: number[] } {
  const mentioned = new Set<Variable | undefined>();
  eachExpression(routine.body, ({ variable }) => mentioned.add(variable));
  const parameters = routine.parameters.filter((parameter) => mentioned.has(parameter));
  const places = parameters.map((parameter) => routine.parameters.indexOf(parameter));
  return { routine: { ...routine, parameters }, places };
}

/** Callers come first, so that constants travel all the way down. */
export function specialise(module: Module, specialiser: Specialiser): Module {
  const routines = new Map(module.routines);
  const sites = new Map<string, Expression[]>();
  const redirects = new Map<Expression, (args: readonly Expression[]) => Expression>();
  const noteCalls = ({ body }: Routine): void =>
    eachExpression(body, (part) => {
      if (part.kind !== 'call') return;
      sites.get(part.name)?.push(part);
      if (!sites.has(part.name)) sites.set(part.name, [part]);
    });

  const kept: Routine[] = [];
  for (const routine of routinesInOrder(module).toReversed()) {
    const calls = sites.get(routine.key) ?? [];
    const isOpen = calls.every(({ isPure }) => isPure) && !specialiser.isPinned(routine.key);
    const places = isOpen && calls.length > 0 ? fixedPlaces(routine, calls) : [];
    const groups = new Map<string, Expression[]>();
    for (const site of isOpen ? calls : []) {
      const text = places.map((at) => textOf(site.args[at])).join(' ');
      groups.get(text)?.push(site);
      if (!groups.has(text)) groups.set(text, [site]);
    }
    let isCalledAsItIs = groups.size === 0 || groups.size > MOST_COPIES;
    for (const [text, group] of isCalledAsItIs ? [] : groups) {
      const [site] = group as [Expression];
      const key = `${routine.key}(${text})`;
      const copy =
        places.length > 0
          ? specialiser.polish(copyFor(routine, places, site, key))
          : { ...routine, key };
      const { routine: lean, places: readPlaces } = withoutUnread(copy);
      // A library function is better known as it is, unless some of its work goes.
      const isWorthIt = routine.isLibrary
        ? places.length > 0 &&
          (specialiser.costOf(copy) < specialiser.costOf(routine) ||
            constantsPassed(copy) > constantsPassed(routine))
        : lean.parameters.length < routine.parameters.length;
      isCalledAsItIs ||= !isWorthIt;
      if (!isWorthIt) continue;
      const counts = places.filter(
        (at) => new Set(calls.map(({ args }) => textOf(args[at]))).size > 1,
      );
      const words = counts.map((at) => `${routine.parameters[at]?.name}${textOf(site.args[at])}`);
      const made = { ...lean, variant: words.map((word) => prefixedName('', word)).join('') };
      for (const each of group) {
        redirects.set(each, (args) => {
          const passed = args.filter((_, at) => !places.includes(at));
          return call(
            made,
            readPlaces.map((at) => passed[at] as Expression),
          );
        });
      }
      noteCalls(made);
      kept.push(made);
    }
    if (!isCalledAsItIs) continue;
    noteCalls(routine);
    kept.push(routine);
  }
  if (redirects.size === 0) return module;

  const redirect = (part: Expression): Expression => {
    const inner = mapArgs(part, redirect);
    return redirects.get(part)?.(inner.args) ?? inner;
  };
  for (const routine of kept) {
    let isChanged = false;
    eachExpression(routine.body, (part) => (isChanged ||= redirects.has(part)));
    routines.set(
      routine.key,
      isChanged ? withBody(routine, replaceInBlock(routine.body, redirect)) : routine,
    );
  }
  return { ...module, routines };
}
