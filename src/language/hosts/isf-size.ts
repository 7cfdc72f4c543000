import { arityOf } from '../../plan/size-formula.ts';
import type { Formula, Operator, SizeFormula } from '../../plan/size-formula.ts';
import { numberOf, parseExpression } from '../expression.ts';
import type { Expression } from '../expression.ts';
import { CodeFault, codeOf } from '../tokens.ts';
import type { IsfHeader, IsfPass } from './isf-header.ts';

const apply = (operator: Operator, ...operands: Formula[]): Formula => ({ operator, operands });

function formulaOf({ kind, token, operands }: Expression, inputs: readonly string[]): Formula {
  const name = token.text.replace(/^\$/, '');
  if (kind === 'number' && Number.isFinite(numberOf(token))) return numberOf(token);
  if (kind === 'name' && (name === 'WIDTH' || name === 'HEIGHT'))
    return name === 'WIDTH' ? 'width' : 'height';
  if (kind === 'name' && inputs.includes(name)) return { parameter: name };

  const values = operands.map((operand) => formulaOf(operand, inputs));
  const [first = 0] = values;
  if (kind === 'operator' && values.length === 1 && /^[-+]$/.test(name))
    return apply(name as Operator, 0, first);
  if (name === 'round') return apply('floor', apply('+', first, 0.5));
  if (/^(min|max)$/.test(name) && values.length > 0)
    return values.reduce((a, b) => apply(name as Operator, a, b));
  if (kind !== 'member' && arityOf(name) === values.length)
    return apply(name as Operator, ...values);
  throw new CodeFault(`"${token.text}" is not known here.`);
}

/** Nothing for a pass of the picture's size. Its `parameter`s are the names of INPUTS. */
export function passSize({ width, height }: IsfPass, header: IsfHeader): SizeFormula | undefined {
  const inputs = header.inputs
    .filter(({ type }) => /^(float|long|bool)$/.test(type))
    .map(({ name }) => name);
  const side = (text: string): Formula => {
    try {
      return formulaOf(parseExpression(codeOf({ text })), inputs);
    } catch (fault) {
      if (!(fault instanceof CodeFault)) throw fault;
      throw new CodeFault(
        `The pass size ${JSON.stringify(text)} cannot be read. ${fault.message}`,
        header.comment,
      );
    }
  };
  const size = [side(width ?? '$WIDTH'), side(height ?? '$HEIGHT')] as const;
  return size[0] === 'width' && size[1] === 'height' ? undefined : size;
}
