import type { Expression, Variable } from '../tree/tree.ts';

/** Gives equal expressions equal numbers. */
export class Numbering {
  private readonly byKey = new Map<string | Variable, number>();
  private readonly known = new Map<Expression, number>();

  /** From now on the variable counts as its value. */
  equate(variable: Variable, value: Expression): void {
    this.byKey.set(variable, this.of(value));
  }

  of(expression: Expression): number {
    const { variable, values, kind, type, name, args } = expression;
    if (variable) return variable.value ? this.of(variable.value) : this.numberFor(variable);
    let number = this.known.get(expression);
    if (number !== undefined) return number;
    let key = values ? `${type.name} ${values.join()}` : `${kind} ${name}`;
    for (const arg of args) key += ` ${this.of(arg)}`;
    this.known.set(expression, (number = this.numberFor(key)));
    return number;
  }

  private numberFor(key: string | Variable): number {
    const number = this.byKey.get(key) ?? this.byKey.size;
    this.byKey.set(key, number);
    return number;
  }
}
