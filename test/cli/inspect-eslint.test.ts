import { browserTest } from '../support/browser';
import { project } from '../support/project';
import { inspected, keysOn, layersOn, pickFile } from './inspect-support';

const rules = { a: 2, b: ['warn', 1], c: 0, 'p/d': 'error', '@s/p/e': [1], '@s/f': 'off' };

for (const [dialect, files] of Object.entries({
  eslint: { 'eslint.config.js': [{ rules, settings: { x: 2 } }] },
  eslintrc: { '.eslintrc.json': { root: true, rules, settings: { x: 2 } } },
})) {
  browserTest(`${dialect}: rules are filtered by severity and plugin`, () =>
    inspected(project({ '.git': '', ...files }), ` --dialect ${dialect}`, async (page) => {
      const left = async (severity, plugin) => {
        await page.selectOption('#severity', severity);
        await page.selectOption('#plugin', plugin);
        return (await keysOn(page)).join(' ');
      };
      expect([
        await left('error', ''),
        await left('warn', ''),
        await left('off', ''),
        await left('', '@s/p'),
        await left('on', 'eslint'),
      ]).toEqual([
        'rules.a rules.p/d',
        'rules.@s/p/e rules.b',
        'rules.@s/f rules.c',
        'rules.@s/p/e',
        'rules.a rules.b',
      ]);
      expect(await page.locator('#plugin option').allTextContents()).toEqual([
        'Any plugin',
        '@s (0)',
        '@s/p (1)',
        'eslint (2)',
        'p (1)',
      ]);
    }),
  );
}

browserTest('items with one name are told apart, and an ignored file is shown as such', () => {
  const cwd = project({
    '.git': '',
    'a.js': '',
    'dist/b.js': '',
    'eslint.config.js': [
      { name: 'built', ignores: ['dist/'] },
      { name: 'same', rules: { a: 1, b: 1 } },
      { name: 'same', files: ['**/*.ts'], rules: { c: 1 } },
      { name: 'same', rules: { b: 2, c: 2, d: 2 } },
    ],
  });
  return inspected(cwd, ' --dialect eslint --file a.js', async (page) => {
    const counts = page.locator('.node', { hasText: 'same' }).locator('.count');
    expect(await counts.allTextContents()).toEqual(['1 own', '3 own']);
    await page.click('.node:last-child');
    await page.reload();
    expect(await keysOn(page)).toEqual(['rules.b', 'rules.c', 'rules.d']);
    await page.check('#overridden');
    expect(await keysOn(page)).toEqual(['rules.b']);
    await pickFile(page, 'dist/b.js');
    expect([await page.textContent('#notice'), await layersOn(page, 'applied')]).toEqual([
      'eslint ignores dist/b.js.',
      ['defaults', 'eslint.config.js', 'built'],
    ]);
  });
});

browserTest('a rule has its description, and a link only to an https address', () => {
  const meta = (url) => ({
    meta: { docs: { description: 'Keeps <b> out', url }, deprecated: true },
  });
  const plugin = { rules: { a: meta('https://example.com/a'), b: meta('javascript:void 0') } };
  const cwd = project({
    '.git': '',
    'eslint.config.js': [{ plugins: { p: plugin }, rules: { 'p/a': 2, 'p/b': 2, 'p/c': 2 } }],
  });
  return inspected(cwd, ' --dialect eslint', async (page) => {
    await page.fill('#filter', 'rules.p/ deprecated');
    await page.selectOption('#severity', 'on');
    expect(await keysOn(page)).toEqual(['rules.p/a', 'rules.p/b']);
    await page.click('#row-0');
    expect([await page.textContent('.about'), await page.getAttribute('.about a', 'href')]).toEqual(
      ['Keeps <b> outdeprecatedDocs', 'https://example.com/a'],
    );
    await page.click('#row-1');
    expect(await page.textContent('.about')).toBe('Keeps <b> outdeprecated');
  });
});
