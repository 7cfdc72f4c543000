import fuzzysort from 'fuzzysort';

export interface Searchable {
  title: string;
  /** Other words that find it. */
  keywords?: readonly string[];
  /** A few words to show after the title. They find it too. */
  hint?: string;
}

export interface Choice extends Searchable {
  /** A sentence or two, shown while it is highlighted. */
  help?: string;
  color?: string;
  keys?: string;
  run(): unknown;
}

export interface Choices {
  label: string;
  placeholder: string;
  choices: readonly Choice[];
}

const GOOD_ENOUGH = 0.3;

/** A match in the title counts for more than one in a synonym. */
function scoreOf(word: string, { title, keywords = [], hint = '' }: Searchable): number {
  const score = (text: string): number => fuzzysort.single(word, text)?.score ?? 0;
  // Scattered letters are found in almost any list of synonyms, so those must match well.
  const strong = (...texts: string[]): number =>
    Math.max(0, ...texts.map(score).filter((each) => each > 0.6));
  return Math.max(score(title), 0.8 * strong(...keywords), 0.55 * strong(hint));
}

/** The items that match, best first. Both spellings of colour, grey and centre are found. */
export function search<Item extends Searchable>(items: readonly Item[], query: string): Item[] {
  const typed = query.trim().toLowerCase();
  if (typed === '') return [...items];
  const british = typed
    .replace('color', 'colour')
    .replace('gray', 'grey')
    .replace('center', 'centre');
  const spellings = [...new Set([typed, british])];
  const scoreText = (text: string, item: Item): number => {
    const words = text.split(/\s+/);
    const apart = words.length > 1 ? Math.min(...words.map((word) => scoreOf(word, item))) : 0;
    return Math.max(scoreOf(text, item), 0.9 * apart);
  };
  return items
    .map((item) => ({ item, score: Math.max(...spellings.map((text) => scoreText(text, item))) }))
    .filter(({ score }) => score > GOOD_ENOUGH)
    .sort((a, b) => b.score - a.score || a.item.title.length - b.item.title.length)
    .map(({ item }) => item);
}
