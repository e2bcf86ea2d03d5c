import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { browserTest, inBrowser } from '../support/browser';
import { project } from '../support/project';
import { cli, demo } from './support';

function inspected(cwd, args, work, options) {
  expect(cli(cwd, `inspect --out page.html${args}`)).toMatchObject({ status: 0, stderr: '' });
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

const keysOn = (page) => page.locator('#rows .row > :first-child').allTextContents();

browserTest('the inspector searches, filters by preset, and shows a history on a click', () =>
  inspected(demo(), '', async (page) => {
    expect(await page.locator('#rows .row').allTextContents()).toContain('port8080t.config.yaml:2');
    expect([
      await page.locator('.node').count(),
      await page.locator('.node.unapplied').count(),
    ]).toEqual([6, 2]);
    await page.getByText('port', { exact: true }).click();
    expect(await page.locator('#history .place').allTextContents()).toEqual([
      '1. t-preset-base/index.js:2',
      '2. t-preset-web/index.js:3',
      '3. t.config.yaml:2',
    ]);
    expect(await page.textContent('#history li.wins pre')).toBe('8080');

    await page.fill('#search', 'INFO');
    expect([await keysOn(page), await page.textContent('#count')]).toEqual([
      ['log'],
      '1 of 4 keys',
    ]);
    await page.fill('#search', '');
    await page.locator('.node', { hasText: 't-preset-web' }).click();
    expect(await keysOn(page)).toEqual(['port', 'log', 'hosts']);
    await page.check('#wins');
    expect(await keysOn(page)).toEqual(['log']);
    await page.selectOption('#preset', { label: 't-preset-db' });
    expect(await keysOn(page)).toEqual(['db.user']);
  }),
);

browserTest(
  'the inspector works by keyboard alone, and draws only the rows in view of 10,000',
  () => {
    const keys = Object.fromEntries(
      Array.from({ length: 10_000 }, (_, index) => [`k${index}`, index]),
    );
    return inspected(
      project({ '.git': '', 'a.json': keys, '.trc.json': { presets: ['./a'], k5: 'own' } }),
      ' --name t',
      async (page) => {
        const press = async (...names) => {
          for (const name of names) await page.keyboard.press(name);
          return page.textContent('#history h2');
        };
        expect(await press('/', 'k', '5', 'ArrowDown')).toBe('k5');
        expect([
          await press('ArrowDown'),
          await press('Escape', 'End'),
          await press('ArrowUp'),
        ]).toEqual(['k50', 'k9999', 'k9998']);
        const drawn = await keysOn(page);
        expect([drawn.length < 100, drawn.at(-1), await page.textContent('#count')]).toEqual([
          true,
          'k9999',
          '10,000 of 10,000 keys',
        ]);
        await page.focus('.node');
        await press('ArrowDown', 'Enter');
        expect(await page.locator('#preset option:checked').textContent()).toBe('a.json');
      },
    );
  },
);

browserTest("the inspector follows dark mode, and a config's text stays text", () => {
  const text = '</script><!--<img src=x onerror=alert(1)> $& <!-- scripts -->';
  const cwd = project({
    '.git': '',
    '<b>.js': 'module.exports = (options) => options;',
    '.trc.json': { presets: [['./<b>.js', { [text]: text }]] },
  });
  const work = async (page) => {
    await page.click('#rows .row');
    expect([await page.textContent('#history pre'), await page.locator('img, b').count()]).toEqual([
      JSON.stringify(text),
      0,
    ]);
    const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
    expect(await background()).toBe('rgb(20, 24, 31)');
    await page.click('#theme');
    expect(await background()).toBe('rgb(255, 255, 255)');
  };
  return inspected(cwd, ' --name t', work, { colorScheme: 'dark' });
});
