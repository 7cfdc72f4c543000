import type { Range } from '../../graph/document.ts';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Reads `0.5`, `0,5`, `1e-7` or `1/3`, the same in every locale. */
export function parseNumber(text: string): number | undefined {
  const parts = text.replaceAll('−', '-').replaceAll(',', '.').split('/');
  if (parts.length > 2 || !parts.every((part) => DECIMAL.test(part.trim()))) return undefined;
  const value = Number(parts[0]) / Number(parts[1] ?? 1);
  return Number.isFinite(value) ? value : undefined;
}

/** Short enough for a narrow field. Typing in the field shows every digit. */
export function formatNumber(value: number, digits = 4): string {
  const size = Math.abs(value);
  if (size >= 1e7 || (size > 0 && size < 1e-4)) {
    return value.toExponential(1).replace('.0', '').replace('+', '');
  }
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** How far a drag across a whole slider moves the value. */
export function sliderSpan({ min, max }: Range, value: number): number {
  return min !== undefined && max !== undefined && max > min
    ? max - min
    : Math.max(2, Math.abs(value) * 2);
}

/** A round step that gives a slider at least 100 stops. */
export function sliderStep(range: Range, value: number): number {
  return range.step || 10 ** Math.floor(Math.log10(sliderSpan(range, value) / 100));
}

export function roundTo(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(12)) + 0;
}

export function clamp(value: number, min = -Infinity, max = Infinity): number {
  return Math.min(Math.max(value, min), max);
}
