/** Readers of option values. What they throw, commander reports as wrong usage. */
import { Argument, InvalidArgumentError, Option } from 'commander';
import { MAX_SIDE } from '../record/shot.ts';

export type Assignment = readonly [name: string, text: string];

/** NaN for anything but a decimal number. `Number` alone reads an empty text as 0. */
export function parseNumber(text: string): number {
  return /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) ? Number(text) : NaN;
}

export function numberWhere(
  isValid: (value: number) => boolean,
  expected: string,
): (text: string) => number {
  return (text) => {
    const value = parseNumber(text);
    if (Number.isFinite(value) && isValid(value)) return value;
    throw new InvalidArgumentError(`Give ${expected}.`);
  };
}

export function parseSize(text: string): [number, number] {
  const match = /^\s*(\d+)\s*[x×]\s*(\d+)\s*$/i.exec(text);
  if (!match) throw new InvalidArgumentError('Give a width and a height, such as 1280x720.');
  const size: [number, number] = [Number(match[1]), Number(match[2])];
  if (size.every((side) => side >= 1 && side <= MAX_SIDE)) return size;
  throw new InvalidArgumentError(`Each side must be from 1 to ${MAX_SIDE} pixels.`);
}

export function graphArgument(syntax = '<graph>'): Argument {
  return new Argument(syntax, 'a graph file, or the name of a template');
}

export function setOption(): Option {
  return new Option(
    '--set <name=value>',
    'give a parameter, named by its key or label, another value; may be repeated',
  ).argParser((text, earlier: Assignment[] = []): Assignment[] => {
    const equals = text.indexOf('=');
    if (equals < 1) throw new InvalidArgumentError('Give NAME=VALUE, such as speed=0.5.');
    return [...earlier, [text.slice(0, equals).trim(), text.slice(equals + 1)]];
  });
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  tidewire ${line}`).join('\n')}`;
}

export function parsePath(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('Give a path.');
  return text;
}
