// Opens a program's page in Debian's Chromium, or in the browser that CHROMIUM names.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { ROOT, type Running, startSkein } from '../support/skein.js';

const executablePath = [process.env.CHROMIUM, '/usr/bin/chromium', '/usr/bin/chromium-browser'].find(
  (path) => path !== undefined && existsSync(path),
);

export const PATIENCE = { timeout: 30_000, interval: 25 };

export interface Session extends Running {
  address: string;
  page: Page;
  /** Waits for the program's next lines of output. */
  prints(...lines: string[]): Promise<void>;
}

/** Starts a fixture, which ends with the test. */
export async function startFixture(name: string, options: string[] = []) {
  const running = startSkein([...options, join(ROOT, 'tests/ui/fixtures', name)]);
  onTestFinished(() => void running.child.kill('SIGKILL'));
  let output = '';
  running.child.stdout.on('data', (chunk) => {
    output += chunk;
  });
  let seen = 0;
  const prints = async (...lines: string[]) => {
    const unseen = () => output.split('\n').slice(seen, -1);
    await expect.poll(() => unseen().slice(0, lines.length), PATIENCE).toEqual(lines);
    seen += lines.length;
  };
  const [address] = await running.waitFor(/http:\S+(?=\n)/, 'stderr');
  return { ...running, address, prints };
}

export function describeInBrowser(
  title: string,
  define: (open: (fixture: string, options?: string[]) => Promise<Session>) => void,
): void {
  if (executablePath === undefined) {
    const reason = `${title}: skipped, because Chromium is not installed`;
    console.warn(reason);
    test.skipIf(!process.env.CI)(reason, () => expect.fail('CI must install Chromium'));
    return;
  }
  describe(title, { timeout: 120_000 }, () => {
    let browser: Browser;
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath });
    }, 120_000);
    afterAll(() => browser.close(), 120_000);

    define(async (fixture, options) => {
      const [running, page] = await Promise.all([startFixture(fixture, options), browser.newPage()]);
      const faults: string[] = [];
      page.setDefaultTimeout(PATIENCE.timeout);
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('request', (request) => request.url().startsWith(running.address) || faults.push(request.url()));
      onTestFinished(async () => {
        await page.close();
        expect(faults).toEqual([]);
      });
      await page.goto(running.address);
      return { ...running, page };
    });
  });
}
