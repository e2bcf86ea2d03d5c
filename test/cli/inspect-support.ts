import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inBrowser } from '../support/browser';
import { cli } from './support';

/** Writes the page and opens it. It may have no errors, and load nothing. */
export function inspected(cwd, args, work, { stderr = '', ...options } = {}) {
  expect(cli(cwd, `inspect --out page.html${args}`)).toMatchObject({ status: 0, stderr });
  const check = async (page, errors) => {
    await work(page);
    expect([
      errors,
      await page.evaluate("performance.getEntriesByType('resource').length"),
    ]).toEqual([[], 0]);
  };
  return inBrowser(pathToFileURL(join(cwd, 'page.html')).href, check, {
    offline: true,
    ...options,
  });
}

export const keysOn = (page) => page.locator('#rows .row > :first-child').allTextContents();

export const rowsOn = (page) => page.locator('#rows .row').allTextContents();

export const layersOn = (page, status) => page.locator(`.node.${status} .label`).allTextContents();

export async function pickFile(page, file) {
  await page.click('#file');
  await page.fill('#file-search', file);
  await page.keyboard.press('Enter');
}

/** What the page in `cwd` was given. */
export function dataIn(cwd) {
  const html = readFileSync(join(cwd, 'page.html'), 'utf8');
  return JSON.parse(/id="data">(.*?)<\/script>/s.exec(html)[1]);
}
