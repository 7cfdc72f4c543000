import { expect, test } from 'vitest';
import { findBrowser } from '../../../src/cli/find-browser.ts';

const find = (platform, env, ...files) =>
  findBrowser({ platform, env, isFile: (path) => files.includes(path) });

test.each([
  ['linux', { PATH: '/bin:/snap/bin' }, '/snap/bin/chromium'],
  ['darwin', { HOME: '/Users/a' }, '/Users/a/Applications/Chromium.app/Contents/MacOS/Chromium'],
  ['darwin', {}, '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
  ['win32', { 'PROGRAMFILES(X86)': 'C:\\P' }, 'C:\\P\\Microsoft\\Edge\\Application\\msedge.exe'],
])('finds an installed browser on %s', (platform, env, path) => {
  expect(find(platform, env, path)).toBe(path);
  expect(find(platform, env)).toBeUndefined();
});

test('CHROME_PATH comes first, and a wrong one is not passed over', () => {
  const env = { PATH: '/bin', CHROME_PATH: '/opt/mine' };
  expect(find('linux', env, '/bin/chromium', '/opt/mine')).toBe('/opt/mine');
  expect(() => find('linux', env, '/bin/chromium')).toThrow('CHROME_PATH is "/opt/mine"');
});
