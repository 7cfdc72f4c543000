/** Refuses code that no driver would compile, as an import may never meet a driver. */
import type { Library } from '../definition/node.ts';
import { didYouMean } from '../graph/diagnostic.ts';
import { own } from '../graph/document.ts';
import { checkTypes } from '../language/check/check-types.ts';
import type { Outside } from '../language/check/context.ts';
import { BUILT_IN_NAMES, unknownNames } from '../language/check/unknown-names.ts';
import { tokensOf } from '../language/declarations.ts';
import { hostOf } from '../language/hosts/detect.ts';
import { userParts } from '../language/hosts/host.ts';
import type { Source } from '../language/hosts/host.ts';
import { gapsOf } from '../language/gaps.ts';
import { readModule } from '../language/module.ts';
import type { CodeModule } from '../language/module.ts';
import { CodeFault } from '../language/tokens.ts';
import { FRAME_UNIFORMS } from '../plan/plan.ts';

const MOST_NAMED = 6;

const listed = (items: readonly string[]): string =>
  items.slice(0, MOST_NAMED).join(', ') + (items.length > MOST_NAMED ? ' and more' : '');

/** Such a character splits a name, whose pieces would then be reported as unknown. */
function checkCharacters({ declarations }: CodeModule): void {
  const stray = declarations.flatMap(tokensOf).find(({ text }) => /[^ -~]/.test(text));
  if (!stray) return;
  const text = stray.part.text.replace(/\r\n?/g, '\n');
  const [character] = text.slice(stray.offset, stray.offset + 2);
  throw new CodeFault(`GLSL allows ${JSON.stringify(character)} only in a comment.`, stray);
}

function checkNames(module: CodeModule, { glsl }: Library): void {
  const isKnown = (name: string): boolean => glsl.has(name) || Object.hasOwn(FRAME_UNIFORMS, name);
  const [first, ...others] = unknownNames(module, isKnown);
  if (!first) return;
  const namesake = module.everything.filter(({ name }) => name.text === first.text);
  const dropped = gapsOf(module, undefined).filter(({ name }) => !glsl.has(name.text));
  const declared = module.everything.map(({ name }) => name.text).filter((name) => name[0] !== '$');
  let message = `"${first.text}" is not declared.`;
  if (namesake.some(({ kind }) => kind === 'function'))
    message = `No function "${first.text}" with this many arguments is declared before this line.`;
  else if (namesake.length > 0) message = `"${first.text}" is used before it is declared.`;
  else if (dropped.length > 0)
    message += ` It may come from a chunk that Tidewire does not have: ${listed(dropped.map(({ name }) => `<${name.text}>`))}.`;
  else if (first.text.length > 3)
    message += didYouMean(first.text, [...declared, ...BUILT_IN_NAMES]);
  if (others.length > 0)
    message += ` Also unknown: ${listed(others.map(({ text }) => `"${text}"`))}.`;
  throw new CodeFault(message, first);
}

/** A library file holds one function, constant or struct, whose first line gives its types. */
function outsideOf({ glsl }: Library): Outside {
  return (name) => {
    const text = glsl.get(name);
    if (text === undefined) return own(FRAME_UNIFORMS, name);
    const head = new RegExp(String.raw`^(?:const )?(\w+) ${name}\b(\[)?(?:\(([^)]*)\))?`, 'm');
    const [, type = 'struct', array, list] = head.exec(text) ?? [];
    const parameters = list
      ?.split(',')
      .filter((parameter) => parameter.trim())
      .map((parameter) => /(\w+) \w+\s*$/.exec(parameter)?.[1] ?? '');
    return { type: type === 'struct' ? '' : type + (array ? '[]' : ''), parameters };
  };
}

/** Throws a CodeFault. */
export function checkCode(source: Source, library: Library): void {
  const host = hostOf(source);
  const module = readModule(host?.parts ?? userParts(source));
  checkCharacters(module);
  checkNames(module, library);
  const [field] = host ? module.fields : [];
  if (field) throw new CodeFault(`"${field.name.text}" is called, but has no body.`, field.name);
  checkTypes(module, outsideOf(library));
}
