import { integer, text, toggle } from '../../src/definition/index.ts';
import type { SettingInput } from '../../src/definition/index.ts';

interface FontInputs {
  font: SettingInput<string>;
  weight: SettingInput<number>;
  italic: SettingInput<boolean>;
}

export function fontInputs(family: string): FontInputs {
  return {
    font: text(family, { help: 'An installed family, or several with commas between them.' }),
    weight: integer(700, 100, 900, { advanced: true, help: '400 is regular, and 700 bold.' }),
    italic: toggle(false, { advanced: true }),
  };
}

export const LETTERING_SAMPLING = { filter: 'mipmap', wrap: 'clamp' } as const;
