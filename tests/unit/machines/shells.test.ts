import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const unquoted = (word) => word.replaceAll('"', '');
const wordsOf = (line) => line.match(/(?:"[^"]*"|\S)+/g);
const beforeComment = (words) =>
  words.filter((_, index) => !words.slice(0, index + 1).some((word) => word.startsWith('#')));

/** The arguments that a program gets, by each shell's documented rules for plain words. */
const SHELLS = {
  sh: (line) => beforeComment(wordsOf(line)).map(unquoted),
  // It has no comments after a command.
  cmd: (line) => wordsOf(line).map(unquoted),
  // There `npm` is a script, and a script never sees the first bare `--`.
  powershell(line) {
    const words = beforeComment(wordsOf(line));
    const dropped = /^np[mx]$/.test(words[0]) ? words.indexOf('--') : -1;
    return words.filter((_, index) => index !== dropped).map(unquoted);
  },
};
/** Each means something in one shell, and something else in another. */
const SPECIAL = /[$%&|;<>^`'\\(){}@*~!]|^\w+=/;

const commandsIn = (path) =>
  [...readFileSync(path, 'utf8').matchAll(/^```sh\n([^]*?)^```|`(npm [^`]+)`/gm)].flatMap(
    ([, block, inline]) => inline ?? block.trim().split(/\n+/),
  );

function expectAlike(line) {
  expect(SHELLS.cmd(line), line).toEqual(SHELLS.sh(line));
  expect(SHELLS.powershell(line), line).toEqual(SHELLS.sh(line));
  expect(line).not.toMatch(SPECIAL);
}

test('the commands of the README mean the same in sh, cmd and PowerShell', () => {
  const commands = commandsIn('README.md');
  expect(commands).toContain('npm test');
  commands.forEach(expectAlike);
  for (const line of ['npm start # opens it', 'npm run tidewire -- list --json', 'A=1 npm test'])
    expect(() => expectAlike(line)).toThrow();
});

test('so does every way that the manual gives to run the command line from a checkout', () => {
  const commands = readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) => commandsIn(`docs/${name}`))
    .filter((line) => line.startsWith('npm run tidewire '));
  expect(commands).not.toEqual([]);
  commands.forEach(expectAlike);
});
