/** Shortcuts are written as `Mod+Shift+Z`, where Mod is ⌘ on a Mac and Ctrl elsewhere. */

export const IS_MAC = /Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? '');

const MAC_NAMES: Record<string, string> = { Mod: '⌘', Shift: '⇧', Alt: '⌥', Delete: '⌫' };
const OTHER_NAMES: Record<string, string> = { Mod: 'Ctrl', Delete: 'Del' };

export function keyNames(keys: string, isMac: boolean = IS_MAC): string[] {
  const names = isMac ? MAC_NAMES : OTHER_NAMES;
  return keys.split(/\+(?=.)/).map((key) => names[key] ?? (key === 'Escape' ? 'Esc' : key));
}

export type KeyPress = Pick<
  KeyboardEvent,
  'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'
>;

/** Option on a Mac, Shift on a digit and non-Latin layouts all change `key`, but not `code`. */
function isKey({ key, code, shiftKey }: KeyPress, wanted: string): boolean {
  if (wanted === 'Space') return key === ' ';
  if (key.toUpperCase() === wanted.toUpperCase()) return true;
  if (code === `Digit${wanted}`) return shiftKey;
  return code === `Key${wanted}` && !/^[ -~]$/.test(key);
}

export function matchesKeys(press: KeyPress, keys: string, isMac: boolean = IS_MAC): boolean {
  const parts = keys.split(/\+(?=.)/);
  const key = parts.pop() ?? '';
  const [mod, other] = isMac ? [press.metaKey, press.ctrlKey] : [press.ctrlKey, press.metaKey];
  // Whether a symbol such as ? needs Shift depends on the layout.
  const isSymbol = /^[^A-Z\d]$/.test(key);
  return (
    isKey(press, key) &&
    !other &&
    mod === parts.includes('Mod') &&
    press.altKey === parts.includes('Alt') &&
    (isSymbol || press.shiftKey === parts.includes('Shift'))
  );
}

/** Whether keys pressed here are text, and so not shortcuts. */
export function isTyping(target: EventTarget | null): boolean {
  const textInputs = 'input:not([type=checkbox], [type=range], [type=radio]), textarea';
  return target instanceof HTMLElement && (target.isContentEditable || target.matches(textInputs));
}
