import { appendFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { findChrome } from '../../packages/preset-karma/src/chrome';

const chrome = findChrome();

/** A test that needs Chrome. Without one it is skipped, and listed after the run; in CI it fails. */
export function browserTest(name, body) {
  if (chrome && existsSync(chrome)) return test(name, body);
  if (process.env.CI) {
    return test(name, () => {
      throw new Error('This test needs Chrome or Chromium, and CI may not skip it.');
    });
  }
  appendFileSync(join(process.env.PRESETKIT_SCRATCH, 'skipped'), `  ${name}\n`);
  return test.skip(name, body);
}

/** Opens a page, which can reach this machine alone. `work` also gets the errors that the page has had. */
export async function inBrowser(url, work, options = {}) {
  const args = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  const browser = await require('playwright-core').chromium.launch({
    executablePath: chrome,
    args,
  });
  try {
    const page = await browser.newPage(options);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(url);
    return await work(page, errors);
  } finally {
    await browser.close();
  }
}
