import { defineConfig } from '@playwright/test';
import { quickBrowser, withQuickWindows } from './tests/support/quick-browser.ts';

const port = Number(process.env.TIDEWIRE_TEST_PORT ?? 4719);

/** These tests run against `dist`, so build first. */
export default defineConfig({
  testDir: 'tests/e2e',
  timeout: 180_000,
  expect: { timeout: 30_000 },
  // A test keeps about one core busy. Software WebGL takes more at times, so there are not more.
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1440, height: 900 },
    launchOptions: await withQuickWindows(await quickBrowser()),
  },
  webServer: {
    command: `npx vite preview --host 127.0.0.1 --port ${port} --strictPort`,
    port,
  },
});
