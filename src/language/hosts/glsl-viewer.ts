/** glslViewer and glslCanvas draw each buffer by compiling the same text with a macro defined. */
import type { Formula, SizeFormula } from '../../plan/size-formula.ts';

export interface ViewerPass {
  /** The node's `pass` setting. */
  pass: number;
  label: string;
  macro: string;
  /** The uniform through which passes read it. */
  sampler?: string;
}

export const MAX_BUFFERS = 16;
export const POSTPROCESSING: ViewerPass = {
  pass: 100,
  label: 'Postprocessing',
  macro: 'POSTPROCESSING',
};

const buffer = (index: number): ViewerPass => ({
  pass: 1 + index,
  label: `Buffer ${index}`,
  macro: `BUFFER_${index}`,
  sampler: `u_buffer${index}`,
});

const doubleBuffer = (index: number): ViewerPass => ({
  pass: POSTPROCESSING.pass + 1 + index,
  label: `Double buffer ${index}`,
  macro: `DOUBLE_BUFFER_${index}`,
  sampler: `u_doubleBuffer${index}`,
});

/** Nothing for the picture itself. */
export function viewerPass(pass: number): ViewerPass | undefined {
  if (pass === POSTPROCESSING.pass) return POSTPROCESSING;
  if (pass > POSTPROCESSING.pass) return doubleBuffer(pass - POSTPROCESSING.pass - 1);
  return pass > 0 ? buffer(pass - 1) : undefined;
}

/** The names that a text's `#if` lines ask about. */
export function testedMacros(code: string): Set<string> {
  const conditions = code.match(/^[ \t]*#[ \t]*(?:el)?if.*/gm) ?? [];
  return new Set(conditions.flatMap((line) => line.replace(/\/\/.*/, '').match(/\w+/g) ?? []));
}

/** In the order in which they are drawn, before the picture. */
export function viewerBuffers(macros: ReadonlySet<string>): ViewerPass[] {
  return [buffer, doubleBuffer].flatMap((create) => {
    const all = Array.from({ length: MAX_BUFFERS }, (_, index) => create(index));
    return all.filter(({ macro }) => macros.has(macro));
  });
}

/** A comment after a buffer's uniform gives its size, as `// 512x256` or as a share, `// 0.5`. */
export function bufferSize(code: string, { sampler }: ViewerPass): SizeFormula | undefined {
  const comment = String.raw`sampler2D\s+${sampler};[ \t]*//+[ \t]*(?:(\d{1,5})x(\d{1,5})\b|(\d?\.\d+|\d)[ \t]*$)`;
  const [, width, height, share] = new RegExp(comment, 'm').exec(code) ?? [];
  const scaled = (side: Formula): Formula => ({ operator: '*', operands: [side, Number(share)] });
  if (share) return [scaled('width'), scaled('height')];
  return width ? [Number(width), Number(height)] : undefined;
}
