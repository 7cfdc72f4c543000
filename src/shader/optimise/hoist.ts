/** Moves work on uniforms to the vertex stage, which hands the results on as flat varyings. */
import { isKnown } from '../facts/range.ts';
import type { Fact } from '../facts/range.ts';
import { Summaries, tripsOf } from '../facts/summaries.ts';
import {
  assign,
  constant,
  construct,
  declare,
  expression,
  local,
  member,
  read,
} from '../tree/build.ts';
import { writtenIn } from '../tree/inspect.ts';
import type { Block, Expression, Module, Routine, Statement, Variable } from '../tree/tree.ts';
import { SAMPLER } from '../tree/types.ts';
import type { Type } from '../tree/types.ts';
import * as walk from '../tree/walk.ts';
import { camelName, prefixedName } from '../tree/words.ts';
import { describe } from './describe.ts';
import { Numbering } from './numbering.ts';
import { Separable } from './separable.ts';
import type { Piece } from './separable.ts';
import { IMPORTED } from './twins.ts';

/** WebGL 2 promises 15 rows of four numbers. Some drivers keep one for `gl_FragCoord`. */
const ROWS = 14;
const WORTH_HOISTING = 12;

export interface Stages {
  vertex: Module;
  fragment: Module;
}

export interface Hoister {
  /** A name that neither stage has. */
  claim(wish: string): string;
  /** Of a value that depends only on uniforms, and on what `block` declares. */
  factOf(value: Expression, block: Block): Fact;
}

const isFloats = (type: Type): boolean => type.scalar === 'float';

function rowsOf({ size, columns, members }: Type): number {
  if (members) return members.reduce((sum, { type }) => sum + rowsOf(type), 0);
  return columns ?? (size > 2 ? 1 : size / 4);
}

/** How often each routine runs for one pixel. */
function timesOf(order: readonly Routine[]): Map<string, number> {
  const times = new Map([['main', 1]]);
  const count = (block: Block, each: number): Block => {
    for (const statement of block) {
      const inside = statement.kind === 'loop' ? each * tripsOf(statement) : each;
      if (statement.value)
        walk.eachPart(statement.value, ({ kind, name }) => {
          if (kind === 'call') times.set(name, Math.min((times.get(name) ?? 0) + inside, 1e6));
        });
      walk.mapBlocks(statement, (inner) => count(inner, inside));
    }
    return block;
  };
  for (const { key, body } of order.toReversed()) count(body, times.get(key) ?? 1);
  return times;
}

/** For each routine of the graph, `main` first: its work that depends only on uniforms. */
export function uniformWork(module: Module, withGlobals: boolean): Map<Routine, Separable> {
  const order = walk.routinesInOrder(module);
  const [summaries, times] = [new Summaries(module), timesOf(order)];
  const found = new Map<Routine, Separable>();
  for (const routine of order.toReversed()) {
    if (routine.isLibrary || routine.verbatim) continue;
    const main = withGlobals ? found.get(walk.mainOf(module)) : undefined;
    const separable = new Separable(routine, {
      summaries,
      roleOf(variable) {
        if (variable.storage === 'global') return main?.roleOf(variable) ?? 'barred';
        return variable.storage === 'uniform' && variable.type !== SAMPLER ? 'wanted' : 'barred';
      },
      allowsDerivatives: false,
      canCarry: ({ type }) => type.members?.every((part) => isFloats(part.type)) ?? isFloats(type),
      leastWork: WORTH_HOISTING,
      leastStep: 0,
      times: times.get(routine.key) ?? 1,
    });
    found.set(routine, separable);
  }
  return found;
}

/** Pieces with the same value, the groups that save most for each row first. */
function groupsOf(found: ReadonlyMap<Routine, Separable>): Piece[][] {
  const numbering = new Numbering();
  const groups = new Map<unknown, Piece[]>();
  for (const separable of found.values()) {
    const movable = separable.elsewhere(() => []);
    const written = writtenIn(movable);
    const isFleeting = (value: Expression): boolean =>
      walk.somePart(value, ({ variable }) => !!variable && written.has(variable));
    for (const each of movable)
      if (
        each.kind === 'declare' &&
        each.value &&
        !written.has(each.variable) &&
        !isFleeting(each.value)
      )
        numbering.equate(each.variable, each.value);
    for (const piece of separable.pieces) {
      const key = isFleeting(piece.value) ? piece : numbering.of(piece.value);
      groups.set(key, [...(groups.get(key) ?? []), piece]);
    }
  }
  const worth = (group: Piece[]): number =>
    group.reduce((sum, { work }) => sum + work, 0) / rowsOf((group[0] as Piece).value.type);
  return [...groups.values()].sort((a, b) => worth(b) - worth(a));
}

/** The fragment stage's routines and code as the vertex stage can have them beside its own. */
function imported(fragment: Module, vertex: Module, block: Block): [Routine[], Block] {
  const keys = new Map<string, string>();
  const globals = new Map<Variable, Expression>();
  const carry = (code: Block): Block =>
    walk.replaceInBlock(code, function change(part): Expression {
      if (part.variable) return globals.get(part.variable) ?? part;
      const inner = walk.mapArgs(part, change);
      const key = inner.kind === 'call' ? keys.get(inner.name) : undefined;
      return key ? expression('call', inner.type, key, inner.args, inner.isEffect) : inner;
    });
  const redeclared = block.map((each) => {
    if (each.kind !== 'declare' || each.variable.storage !== 'global') return each;
    const variable = { ...each.variable };
    globals.set(each.variable, read(variable));
    return { ...each, variable };
  });
  const routines = walk.routinesInOrder(fragment).flatMap((routine) => {
    const own = vertex.routines.get(routine.key);
    if (routine.key === 'main' || routine.verbatim) return [];
    const isAsItIs = routine.isLibrary && !walk.calleesOf(routine).some((key) => keys.has(key));
    if (isAsItIs && (own ?? routine) === routine) return [routine];
    keys.set(routine.key, IMPORTED + routine.key);
    return [{ ...routine, key: IMPORTED + routine.key, body: carry(routine.body) }];
  });
  return [routines, carry(redeclared)];
}

export function hoistToVertex({ vertex, fragment }: Stages, hoister: Hoister): Stages | undefined {
  const found = uniformWork(fragment, true);
  const all = [...found.values()].flatMap((separable) => separable.elsewhere(() => []));
  const varyings = [...(new Summaries(fragment).of('main')?.reads ?? [])];
  let rows = varyings.reduce(
    (sum, { storage, type }) => sum + (storage === 'in' ? rowsOf(type) : 0),
    0,
  );
  const received = new Map<Piece, Expression>();
  const sent = new Map<Piece, Block>();

  for (const group of groupsOf(found)) {
    const [piece] = group as [Piece];
    const { value, statement } = piece;
    const name = piece.variable?.name ?? describe(value, fragment.routines);
    const { members } = value.type;
    const fact = members ? hoister.factOf(value, all) : [];
    const parts = (members ?? [{ name: '', type: value.type, offset: 0 }]).map((part) => {
      const own = fact.slice(part.offset, part.offset + part.type.size);
      return {
        ...part,
        known: isKnown(own)
          ? constant(
              part.type,
              own.map(({ low }) => low),
            )
          : undefined,
      };
    });
    const needed = parts.reduce((sum, { type, known }) => sum + (known ? 0 : rowsOf(type)), 0);
    if (rows + needed > ROWS) continue;
    rows += needed;
    const whole = members && local(name, value.type);
    const sending: Statement[] = whole ? [declare(whole, value, statement)] : [];
    const values = parts.map(({ name: part, type, known }) => {
      if (known) return known;
      const wish = prefixedName('v', camelName(name, part));
      const rank = 1000 + received.size + sending.length / 100;
      const varying = local(hoister.claim(wish), type, { storage: 'in', qualifier: 'flat', rank });
      const source = whole ? member(read(whole), part) : value;
      sending.push(assign(read({ ...varying, storage: 'out' }), source, statement));
      return read(varying);
    });
    sent.set(piece, sending);
    for (const each of group)
      received.set(each, members ? construct(value.type, values) : (values[0] as Expression));
  }
  if (sent.size === 0) return undefined;

  const moved = [...found.values()].flatMap((each) =>
    walk.freshCopy(each.elsewhere((piece) => sent.get(piece) ?? [])),
  );
  const [routines, block] = imported(fragment, vertex, moved);
  const main = walk.mainOf(vertex);
  return {
    vertex: walk.withRoutines(vertex, [...routines, walk.withBody(main, [...main.body, ...block])]),
    fragment: walk.withRoutines(
      fragment,
      [...found].map(([routine, each]) =>
        walk.withBody(
          routine,
          each.here((piece) => received.get(piece)),
        ),
      ),
    ),
  };
}

/** Where no varying can: such work in other routines is done once, at the start of `main`. */
export function hoistToMain(module: Module): Module | undefined {
  const main = walk.mainOf(module);
  const found = uniformWork(module, false);
  found.delete(main);
  const received = new Map<Piece, Expression>();
  const sent = new Map<Piece, Block>();
  for (const group of groupsOf(found)) {
    const [piece] = group as [Piece];
    const { value, variable, statement } = piece;
    if (group.length === 1 && piece.times === 1) continue;
    const name = variable?.name ?? describe(value, module.routines);
    const global = local(name, value.type, { storage: 'global' });
    sent.set(piece, [declare(global, value, statement)]);
    for (const each of group) received.set(each, read(global));
  }
  if (sent.size === 0) return undefined;
  const moved = [...found.values()].flatMap((each) =>
    walk.freshCopy(each.elsewhere((piece) => sent.get(piece) ?? [])),
  );
  return walk.withRoutines(module, [
    walk.withBody(main, [...moved, ...main.body]),
    ...[...found].map(([routine, each]) =>
      walk.withBody(
        routine,
        each.here((piece) => received.get(piece)),
      ),
    ),
  ]);
}
