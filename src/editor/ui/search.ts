import fuzzysort from 'fuzzysort';

export interface Searchable {
  title: string;
  /** Other words that find it. */
  keywords?: readonly string[];
  /** A few words to show after the title. They find it too. */
  hint?: string;
  /** Words that mean it before most else, each with its place among what the word means. */
  meantBy?: readonly (readonly [word: string, place: number])[];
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
const ENDINGS = [/s$/, /es$/, /(ing|ed|y)$/, /(?<=(.))\1(ing|ed|y)$/];

/** What a word may be a form of: `blurry` of `blur`, and `waving` of `wave`. */
function stemsOf(word: string): string[] {
  return ENDINGS.filter((ending) => ending.test(word))
    .map((ending) => word.replace(ending, ''))
    .flatMap((stem) => (stem.length < 3 ? [] : [stem, `${stem}e`]));
}

const unhyphenated = (text: string): string => text.replace(/(?<=\w)-(?=\w)/g, ' ');

/** 1 for all of a text, and less for one of its words, for its start, and for a word's start. */
function fit(typed: string, text: string, isWhole: boolean): number {
  const spaced = ` ${unhyphenated(text.toLowerCase())} `;
  if (spaced === ` ${typed} `) return 1;
  if (spaced.includes(` ${typed} `)) return 0.86;
  if (isWhole) return 0;
  if (spaced.startsWith(` ${typed}`)) return 0.85;
  return spaced.includes(` ${typed}`) ? 0.75 : 0;
}

/** Its very title comes first, then what the word means, then whole synonyms and parts of titles. */
function plainScore(typed: string, item: Searchable, isWhole = false): number {
  const { title, keywords = [], hint = '', meantBy = [] } = item;
  const meant = (word: string): number =>
    word === typed ? 0.99 : !isWhole && typed.length > 2 && word.startsWith(typed) ? 0.8 : 0;
  return Math.max(
    fit(typed, title, isWhole),
    ...meantBy.map(([word, place]) => meant(word) - 0.001 * place),
    // The first synonyms are the closest.
    ...keywords.map((word, place) => 0.84 * fit(typed, word, isWhole) ** 2 - 0.001 * place),
    0.55 * fit(typed, hint, isWhole),
  );
}

function scoreOf(typed: string, item: Searchable): number {
  const fuzzy = (text: string): number => fuzzysort.single(typed, text)?.score ?? 0;
  // Scattered letters are found in almost any list of synonyms, so those must match well.
  const synonyms = (item.keywords ?? []).map(fuzzy).filter((score) => score > 0.6);
  const inTitle = fuzzy(item.title);
  const spaced = unhyphenated(typed);
  return Math.max(
    plainScore(spaced, item),
    ...stemsOf(spaced).map((stem) => 0.9 * plainScore(stem, item, true)),
    inTitle > GOOD_ENOUGH ? GOOD_ENOUGH + 0.4 * inTitle : 0,
    0.55 * Math.max(0, ...synonyms),
  );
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
