/** Draws text and glyph atlases with the browser's fonts. */
import { scaled } from '../../assets/picture-size.ts';
import type { GlyphTexture, Lettering, TextTexture } from '../../plan/plan.ts';
import { createSurface } from './surface.ts';

const TEXT_EM = 256;
const TEXT_SIDE = 4096;
/** Ems left free on each side of a text, for overhangs. */
const TEXT_MARGIN = 0.5;
/** A power of two, so that no mipmap level mixes two cells. */
const CELL = 64;
const GLYPH_EM = 56;
const GENERIC = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+|emoji|math)$/i;
/** Hebrew, Arabic and the other scripts that Unicode keeps beside them, and the mark for them. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefe\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** A line runs the way of its first letter or direction mark. What is isolated does not count. */
function directionOf(line: string): CanvasDirection {
  const outside = line.replace(/[\u2066-\u2068][^\u2069]*/g, '');
  const [first = ''] = /[\p{L}\u200e\u200f\u061c]/u.exec(outside) ?? [];
  return RIGHT_TO_LEFT.test(first) ? 'rtl' : 'ltr';
}

function familiesOf({ font }: Lettering): string[] {
  const names = font.split(',').map((name) => name.replace(/["'\\\p{Cc}]/gu, '').trim());
  return names.filter(Boolean).map((name) => (GENERIC.test(name) ? name : `"${name}"`));
}

function cssFont(source: Lettering, em: number, last = 'sans-serif'): string {
  const families = [...familiesOf(source), last].join(', ');
  return `${source.italic ? 'italic ' : ''}${source.weight} ${em}px ${families}`;
}

function measure(font: string, text: string): number {
  return Object.assign(createSurface([1, 1]), { font }).measureText(text).width;
}

/** If none of the fonts is there, the width of a text depends on what stands in for them. */
export function missingFontNotice(source: Lettering, text: string): string | undefined {
  const differs = (sample: string): boolean =>
    measure(cssFont(source, 40, 'serif'), sample) !==
    measure(cssFont(source, 40, 'monospace'), sample);
  if (familiesOf(source).length === 0 || !differs('Wil1') || !differs(text)) return undefined;
  return `The font ${JSON.stringify(source.font)} is not installed here, so another stands in for it.`;
}

function drawText(source: TextTexture, maxSize: number): CanvasRenderingContext2D {
  const { lines, lineHeight, align } = source;
  const font = cssFont(source, TEXT_EM);
  const widest = Math.max(...lines.map((line) => measure(font, line)));
  const width = widest + 2 * TEXT_MARGIN * TEXT_EM;
  const height = (lineHeight * (lines.length - 1) + 2) * TEXT_EM;
  const size = scaled(
    [width, height],
    Math.min(1, Math.min(maxSize, TEXT_SIDE) / Math.max(width, height)),
  );
  const surface = createSurface(size);
  surface.scale(size[0] / width, size[1] / height);
  Object.assign(surface, { font, fillStyle: '#fff', textAlign: align, textBaseline: 'middle' });
  const x = width / 2 + widest * { left: -0.5, center: 0, right: 0.5 }[align];
  lines.forEach((line, index) => {
    surface.direction = directionOf(line);
    surface.fillText(line, x, (1 + index * lineHeight) * TEXT_EM);
  });
  return surface;
}

function drawGlyph(source: GlyphTexture, glyph: string): CanvasRenderingContext2D {
  const cell = createSurface([CELL, CELL]);
  const font = cssFont(source, GLYPH_EM);
  Object.assign(cell, { font, fillStyle: '#fff', textAlign: 'center', textBaseline: 'middle' });
  cell.direction = directionOf(glyph);
  const box = cell.measureText(glyph);
  const reach = Math.max(
    box.actualBoundingBoxLeft,
    box.actualBoundingBoxRight,
    box.actualBoundingBoxAscent,
    box.actualBoundingBoxDescent,
  );
  const scale = Math.min(1, (CELL / 2 - 1) / reach);
  cell.setTransform(scale, 0, 0, scale, CELL / 2, CELL / 2);
  cell.fillText(glyph, 0, 0);
  return cell;
}

function inkOf(cell: CanvasRenderingContext2D): number {
  const { data } = cell.getImageData(0, 0, CELL, CELL);
  return data.reduce((sum, value, i) => (i % 4 === 3 ? sum + value * (data[i - 2] ?? 0) : sum), 0);
}

function drawGlyphs(source: GlyphTexture): CanvasRenderingContext2D {
  const { glyphs, columns, sortByInk } = source;
  const atlas = createSurface([columns * CELL, Math.ceil(glyphs.length / columns) * CELL]);
  glyphs
    .map((glyph) => drawGlyph(source, glyph))
    .map((cell) => ({ canvas: cell.canvas, ink: sortByInk ? inkOf(cell) : 0 }))
    .sort((a, b) => a.ink - b.ink)
    .forEach(({ canvas }, index) =>
      atlas.drawImage(canvas, (index % columns) * CELL, Math.floor(index / columns) * CELL),
    );
  return atlas;
}

export function textOf(source: TextTexture | GlyphTexture): string {
  return (source.kind === 'text' ? source.lines : source.glyphs).join('');
}

export async function drawLettering(
  source: TextTexture | GlyphTexture,
  maxSize: number,
): Promise<CanvasRenderingContext2D> {
  // One of the page's own fonts may not be there yet. If it never comes, there is a notice.
  await document.fonts.load(cssFont(source, GLYPH_EM), textOf(source)).catch(() => undefined);
  const surface = source.kind === 'text' ? drawText(source, maxSize) : drawGlyphs(source);
  // Black goes behind afterwards: on an opaque canvas, text gets coloured subpixel edges.
  surface.resetTransform();
  Object.assign(surface, { globalCompositeOperation: 'destination-over', fillStyle: '#000' });
  surface.fillRect(0, 0, surface.canvas.width, surface.canvas.height);
  return surface;
}
