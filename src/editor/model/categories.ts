import { inWords } from './values.ts';

/** Folders of `nodes/` in the palette's order, with their hues. Others follow, by name. */
const HUES: Record<string, number> = {
  subgraph: 195,
  input: 20,
  media: 330,
  math: 255,
  vector: 280,
  coordinates: 160,
  noise: 135,
  pattern: 115,
  shape: 50,
  color: 85,
  filter: 310,
  print: 345,
  feedback: 0,
  raymarch: 240,
  scene: 225,
  mesh: 45,
  lighting: 100,
  water: 210,
  custom: 295,
  output: 195,
};
const TITLES: Record<string, string> = { math: 'Maths', color: 'Colour', subgraph: 'Subgraphs' };
const ORDER = Object.keys(HUES);

export function categoryTitle(category: string): string {
  return TITLES[category] ?? inWords(category);
}

export function categoryColor(category: string | undefined): string {
  if (category === undefined || category === 'utility') return 'var(--type-any)';
  const hash = [...category].reduce((sum, letter) => sum * 31 + letter.charCodeAt(0), 0) % 360;
  return `oklch(0.72 0.11 ${HUES[category] ?? hash})`;
}

export function compareCategories(a: string, b: string): number {
  const rank = (category: string): number =>
    category === 'output'
      ? ORDER.length + 1
      : ORDER.includes(category)
        ? ORDER.indexOf(category)
        : ORDER.length;
  return rank(a) - rank(b) || a.localeCompare(b);
}
