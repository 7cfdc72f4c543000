/** Runs the optimisations that stay within one shader, in their order. */
import { Frame, Interpreter } from '../facts/interpreter.ts';
import { LIBRARY_FACTS } from '../facts/library-facts.ts';
import type { Fact } from '../facts/range.ts';
import { Summaries } from '../facts/summaries.ts';
import { read } from '../tree/build.ts';
import { writtenIn } from '../tree/inspect.ts';
import type { Block, Expression, Module, Routine, Variable } from '../tree/tree.ts';
import { mainOf, mapBodies, replaceInBlock, routinesInOrder, withBody } from '../tree/walk.ts';
import { simplifyAlgebra } from './algebra.ts';
import { branchRoundMasks } from './branches.ts';
import { pickComponents } from './components.ts';
import { foldConstants } from './constants.ts';
import { dropDeadCode } from './dead-code.ts';
import { dropGuards } from './guards.ts';
import { inlineCalls } from './inline.ts';
import { cancelInverses, isUndoer, UNDOABLE } from './inverses.ts';
import { joinStatements } from './join-statements.ts';
import type { Optimisation } from './optimisations.ts';
import type { Rule } from './rule.ts';
import { shareExpressions } from './share.ts';
import { Simplifier } from './simplify.ts';
import type { Context } from './simplify.ts';
import { inlineSingleCalls } from './single-calls.ts';
import { specialise } from './specialise.ts';
import { rejoin } from './split.ts';
import { mergeTwins } from './twins.ts';
import { unrollLoops } from './unroll.ts';

const RULES: [Optimisation, Rule][] = [
  ['constants', foldConstants],
  ['algebra', simplifyAlgebra],
  ['components', pickComponents],
  ['inverses', cancelInverses],
  ['guards', dropGuards],
  ['inline', inlineCalls],
];
/** Dearer routines are looked at once, and not again for each call. */
const SMALL = 150;

export interface OptimiserOptions {
  enabled: ReadonlySet<Optimisation>;
  /** What is known of uniforms, samplers and varyings. */
  factOf?(variable: Variable): Fact | undefined;
  /** Keys of routines that a host replaces, and so must be called as they are. */
  pinned?: readonly string[];
  /** Whether the next stage reads an `out`. By default it does. */
  isReceived?(variable: Variable): boolean;
}

/** What routines came out as. A library function comes out the same in every shader. */
const polished = new WeakMap<ReadonlySet<Optimisation>, WeakMap<Routine, Routine>>();

export class Optimiser {
  private readonly routines: Map<string, Routine>;
  private readonly context: Context;
  private readonly pinned: Set<string>;
  private readonly polished: WeakMap<Routine, Routine>;
  /** The globals that routines other than `main` read. */
  private shared = new Set<Variable>();

  constructor(
    private readonly original: Module,
    private readonly options: OptimiserOptions,
  ) {
    const { enabled, pinned = [] } = options;
    this.routines = new Map(original.routines);
    this.pinned = new Set(['finite', 'texelAt', ...pinned]);
    for (const { verbatim } of this.routines.values())
      for (const needed of verbatim?.needs ?? [])
        if (needed.is === 'routine') this.pinned.add(needed.key);
    this.polished = polished.get(enabled) ?? new WeakMap();
    polished.set(enabled, this.polished);
    const [summaries, globals] = [new Summaries(), new Map() as Context['globals']];
    const written = [...writtenIn(mainOf(original).body)];
    this.context = {
      rules: RULES.flatMap(([name, rule]) => (enabled.has(name) ? rule : [])),
      interpreter: new Interpreter(
        this.routines,
        (variable) => globals.get(variable)?.fact ?? options.factOf?.(variable),
        ({ key }) => (summaries.of(key)?.cost ?? 0) <= SMALL,
      ),
      summaries,
      routines: this.routines,
      pinned: this.pinned,
      changing: new Set(written.filter(({ storage }) => storage === 'global')),
      globals,
      followsCopies: enabled.has('copies'),
      followsFacts: enabled.has('guards'),
    };
  }

  get module(): Module {
    return { ...this.original, routines: this.routines };
  }

  /** All of them. */
  run(): Module {
    const { enabled } = this.options;
    if (enabled.has('share')) this.adopt(mergeTwins(this.module, this.isPinned));
    if (enabled.has('single-calls')) this.adopt(inlineSingleCalls(this.module, this.isPinned));
    this.polishAll();
    if (enabled.has('specialise')) {
      // Now that `main` has been seen, other routines can use what its globals hold.
      if (this.shared.size > 0) this.polishAll();
      if (this.specialise()) this.polishAll();
    }
    if (enabled.has('branches')) this.branch();
    return this.module;
  }

  /** Those that look at one routine at a time. */
  polishAll(): Module {
    const { summaries } = this.context;
    this.shared = new Set();
    for (const old of routinesInOrder(this.module)) {
      if (old.key === 'main') this.localiseGlobals();
      const current = this.routines.get(old.key) as Routine;
      const readsGlobals = (): boolean =>
        [...(summaries.of(old.key)?.reads ?? [])].some(({ storage }) => storage === 'global');
      const known = old.key === 'main' || readsGlobals() ? undefined : this.polished.get(current);
      const routine = known ?? this.polish(current);
      if (routine.isLibrary) this.polished.set(current, routine);
      this.polished.set(routine, routine);
      this.routines.set(routine.key, routine);
      summaries.add(routine);
      if (routine.key === 'main') break;
      for (const variable of summaries.of(routine.key)?.reads ?? [])
        if (variable.storage === 'global' || variable.storage === 'out') this.shared.add(variable);
    }
    if (this.options.enabled.has('share')) this.adopt(mergeTwins(this.module, this.isPinned));
    return this.module;
  }

  /** Of a value after `block` has run. */
  factOf(value: Expression, block: Block): Fact {
    const { interpreter } = this.context;
    const frame = new Frame();
    for (const statement of block) interpreter.refresh().step(statement, frame);
    return interpreter.refresh().factOf(value, frame);
  }

  private readonly isPinned = (key: string): boolean => this.pinned.has(key);

  private adopt({ routines }: Module): void {
    for (const routine of [...routines.values()]) this.routines.set(routine.key, routine);
  }

  private polish(old: Routine): Routine {
    if (old.verbatim) return old;
    const { enabled, isReceived } = this.options;
    const isNeeded = (variable: Variable): boolean => {
      if (variable.storage === 'local') return variable.qualifier?.endsWith('out') ?? false;
      if (variable.storage === 'global') return old.key !== 'main' || this.shared.has(variable);
      return (
        variable.storage !== 'out' || this.shared.has(variable) || (isReceived?.(variable) ?? true)
      );
    };
    let routine = old;
    const apply = (name: Optimisation | undefined, change: (body: Block) => Block): boolean => {
      const before = routine;
      if (!name || enabled.has(name)) routine = withBody(routine, change(routine.body));
      return routine !== before;
    };
    const simplify = (): void => {
      if (this.context.rules.length > 0 || this.context.followsCopies)
        apply(undefined, () => new Simplifier(this.context, routine).run());
      apply('dead-code', (body) => dropDeadCode(body, isNeeded));
      apply(undefined, rejoin);
    };
    simplify();
    if (apply('unroll', (body) => unrollLoops(body, this.context.summaries))) simplify();
    if (apply('share', () => shareExpressions(routine, this.context))) simplify();
    apply('join', joinStatements);
    return routine;
  }

  /** A global that only `main` reads is a local variable. */
  private localiseGlobals(): void {
    const main = mainOf(this.module);
    const locals = new Map<Variable | undefined, Variable>();
    const body = main.body.map((each) => {
      if (each.kind !== 'declare' || each.variable.storage !== 'global') return each;
      if (this.shared.has(each.variable)) return each;
      const variable: Variable = { ...each.variable, storage: 'local' };
      locals.set(each.variable, variable);
      return { ...each, variable };
    });
    if (locals.size === 0) return;
    const change = ({ variable }: Expression): Expression | undefined =>
      locals.has(variable) ? read(locals.get(variable) as Variable) : undefined;
    this.routines.set('main', withBody(main, replaceInBlock(body, change)));
  }

  private specialise(): boolean {
    const { summaries } = this.context;
    const isKnownByName = (key: string): boolean =>
      Object.hasOwn(LIBRARY_FACTS, key) || Object.hasOwn(UNDOABLE, key) || isUndoer(key);
    const before = this.module;
    const after = specialise(before, {
      isPinned: (key) => this.isPinned(key) || isKnownByName(key),
      polish: (routine) => this.polish(routine),
      costOf: ({ body }) => summaries.costOfBlock(body),
    });
    this.adopt(after);
    return after !== before;
  }

  private branch(): void {
    const { summaries } = this.context;
    const change = (routine: Routine): Block => {
      if (routine.isLibrary) return routine.body;
      const simplify = (value: Expression): Expression =>
        new Simplifier(this.context, routine).expression(value);
      const body = branchRoundMasks(routine.body, { summaries, simplify });
      return body === routine.body ? body : this.polish(withBody(routine, body)).body;
    };
    this.adopt(mapBodies(this.module, change));
  }
}
