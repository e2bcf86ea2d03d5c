import { browserTest } from '../support/browser';
import { installed, project } from '../support/project';
import { inspected, keysOn, layersOn, pickFile, rowsOn } from './inspect-support';
import { demo } from './support';

browserTest('the inspector searches, filters by preset, and shows a history on a click', () =>
  inspected(demo(), '', async (page) => {
    expect(await page.locator('#rows .row').allTextContents()).toContain('port8080t.config.yaml:2');
    expect([
      await page.locator('.node').count(),
      await page.locator('.node:not(.applied)').count(),
    ]).toEqual([7, 3]);
    await page.getByText('port', { exact: true }).click();
    expect(await page.locator('#history .place').allTextContents()).toEqual([
      '1. t-preset-base/index.js:2',
      '2. t-preset-web/index.js:3',
      '3. t.config.yaml:2',
    ]);
    expect(await page.textContent('#history li.wins pre')).toBe('8080');

    await page.fill('#filter', 'INFO');
    expect([await keysOn(page), await page.textContent('#count')]).toEqual([
      ['log'],
      '1 of 4 keys',
    ]);
    await page.fill('#filter', '');
    await page.locator('.node', { hasText: 't-preset-web' }).click();
    expect(await keysOn(page)).toEqual(['hosts', 'log', 'port']);
    await page.check('#wins');
    expect(await keysOn(page)).toEqual(['log']);
    await page.selectOption('#layer', { label: 't-preset-db' });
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
        expect(await page.locator('#layer option:checked').textContent()).toBe('a.json');
      },
    );
  },
);

browserTest("the inspector follows dark mode, and a config's text stays text", () => {
  const text = '</script><!--<img src=x onerror=alert(1)> $& <!-- scripts -->';
  const cwd = project({
    '.git': '',
    '<b>.js': 'module.exports = (options) => options;',
    '.trc.json': {
      presets: [['./<b>.js', { [text]: text }]],
      $env: { [text]: {} },
      $overrides: [{ files: '<b>*' }],
    },
  });
  const work = async (page) => {
    await pickFile(page, '<b>.js');
    await page.selectOption('#env', text);
    await page.click('#rows .row');
    await page.reload();
    expect([await page.textContent('#file'), await page.inputValue('#env')]).toEqual([
      '<b>.js',
      text,
    ]);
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

browserTest("counts tell a layer's own keys from those under it", () =>
  inspected(demo(), '', async (page) => {
    expect(await page.locator('.node .count').allTextContents()).toEqual([
      '2 own + 2 under it',
      '0 own + 1 under it',
      '1 own',
      '1 own + 0 under it',
    ]);
    await page.click('.node');
    await page.check('#own');
    expect(await keysOn(page)).toEqual(['hosts', 'port']);
  }),
);

browserTest('rows are sorted by path, with numbers in their order', () => {
  const config = { k10: 1, b: { z: 1, a: 1 }, 'b-c': 1, k2: 1, A: 1 };
  return inspected(project({ '.git': '', '.trc.json': config }), ' --name t', async (page) => {
    expect(await keysOn(page)).toEqual(['A', 'b.a', 'b.z', 'b-c', 'k2', 'k10']);
    expect(await page.locator('#file:visible, #env:visible, #severity:visible').count()).toBe(0);
  });
});

const withBlocks = () =>
  project({
    '.git': '',
    'a.js': '',
    'src/b.ts': '',
    'src/c.ts': '',
    '.trc.json': {
      level: 0,
      $env: { production: { level: 1 }, broken: { presets: ['./gone'] } },
      $overrides: [{ files: '*.ts', typed: true }],
    },
  });
const WARNS = { stderr: expect.stringContaining('does not load for every file and environment') };

browserTest('the picker shows what applies to each file and environment', () => {
  const work = async (page) => {
    expect([await rowsOn(page), await layersOn(page, 'skipped')]).toEqual([
      ['level1.trc.json:5 ($env.production)'],
      ['.trc.json ($env.broken)', '.trc.json ($overrides[0])'],
    ]);
    await page.keyboard.press('f');
    expect(await page.locator('#groups h3').allTextContents()).toEqual([
      '2 files: 1 key',
      '2 files: 2 keys',
    ]);
    await page.keyboard.type('.ts');
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    expect([await page.textContent('#file'), await keysOn(page)]).toEqual([
      'src/c.ts',
      ['level', 'typed'],
    ]);
    expect(await page.textContent('.node:last-child')).toContain('files: *.tsapplies to 2 files');

    await page.selectOption('#env', 'broken');
    expect(await page.textContent('#notice')).toContain('Cannot find preset "./gone"');
    await page.selectOption('#env', '');
    await page.click('.node.skipped');
    expect([await page.inputValue('#env'), await keysOn(page)]).toEqual(['production', ['level']]);
  };
  return inspected(withBlocks(), ' --name t --file a.js --env production', work, WARNS);
});

browserTest('the selection is in the URL, through a reload and Back', () => {
  const work = async (page) => {
    const state = async () => [new URL(page.url()).hash, await keysOn(page)];
    await pickFile(page, 'src/b.ts');
    await page.selectOption('#env', 'production');
    await page.click('.node');
    await page.locator('#filter').pressSequentially('typ');
    await page.click('#rows .row');
    await page.reload();
    expect([await state(), await page.textContent('#history h2')]).toEqual([
      ['#file=src/b.ts&env=production&filter=typ&layer=.trc.json&key=typed', ['typed']],
      'typed',
    ]);
    await page.goBack();
    await page.goBack();
    await page.getByText('2 of 2 keys').waitFor();
    expect([await state(), await page.inputValue('#filter')]).toEqual([
      ['#file=src/b.ts&env=production&layer=.trc.json', ['level', 'typed']],
      '',
    ]);
    await page.goto(page.url().replace(/#.*/, '#file=%E0nowhere'));
    expect(await page.textContent('#notice.error')).toContain('does not have that file');
  };
  return inspected(withBlocks(), ' --name t', work, WARNS);
});

const withLongPaths = () => {
  const name = 't-preset-with-a-name-that-goes-on-for-as-long-as-some-scoped-packages-do';
  const keys = Array.from({ length: 200 }, (_, index) => [
    `no-unnecessary-boolean-literal-compare-and-more-of-that-${index}`,
    index,
  ]);
  return project({
    '.git': '',
    ...installed(name, { rules: Object.fromEntries(keys) }),
    '.trc.json': { presets: [name] },
  });
};

browserTest('no path is cut on a wide screen', () =>
  inspected(withLongPaths(), ' --name t', async (page) => {
    for (const width of [1280, 1920, 2560]) {
      await page.setViewportSize({ width, height: 800 });
      await page.reload();
      const overflows = await page
        .locator('.path, .set-by, .node')
        .evaluateAll((all) => all.map((one) => one.scrollWidth > one.clientWidth));
      expect([width, ...new Set(overflows)]).toEqual([width, false]);
    }
  }),
);

browserTest('on a phone, a tap shows the history with its row, and nothing is too wide', () => {
  const work = async (page) => {
    const isInView = async (selector) => {
      const { x, y, width, height } = await page.locator(selector).boundingBox();
      return x >= 0 && y >= 0 && x + width <= 390 && y + height <= 700;
    };
    await page.tap('#row-8');
    expect([await isInView('#history li.wins'), await isInView('#row-8')]).toEqual([true, true]);
    const [row, sheet] = await Promise.all(
      ['#row-8', '#history'].map((selector) => page.locator(selector).boundingBox()),
    );
    expect(row.y + row.height).toBeLessThanOrEqual(sheet.y + 1);
    await page.tap('#close-history');
    await page.tap('summary');
    expect([await page.isVisible('#history'), await isInView('.node:last-child')]).toEqual([
      false,
      true,
    ]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
  };
  const phone = { viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true };
  return inspected(withLongPaths(), ' --name t', work, phone);
});
