import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { node, projectWithPresetkit } from './support/node';
import { link, repository } from './support/project';

const pages = [
  'README.md',
  ...readdirSync(join(repository, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(repository, page), 'utf8');
const blocks = (page, kind) =>
  [
    ...read(page).matchAll(new RegExp(`<!-- ${kind}: (.*) -->\\s*\`\`\`\\w+\\n([^]*?)\`\`\``, 'g')),
  ].map(([, name, text]) => [name, text]);

test.each(pages.flatMap((page) => blocks(page, 'output').map((block) => [page, ...block])))(
  '%s: %s prints what the page says',
  (page, command, output) => {
    const cwd = projectWithPresetkit({
      '.git': '',
      'node_modules/zod': link(join(__dirname, 'node_modules/zod')),
      ...Object.fromEntries(blocks(page, 'file')),
    });
    const { stdout, stderr } = node(command.split(' '), { cwd });
    expect([stdout.trim(), stderr]).toEqual([output.trim(), '']);
  },
);

test.each(pages)('the links in %s lead somewhere', (page) => {
  const broken = [...read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      if (!existsSync(join(repository, target))) return true;
      return (
        anchor &&
        ![...read(target).matchAll(/^#+ (.*)/gm)].some(
          ([, title]) =>
            title
              .toLowerCase()
              .replace(/[^\w -]/g, '')
              .replaceAll(' ', '-') === anchor,
        )
      );
    },
  );
  expect(broken.map(([text]) => text)).toEqual([]);
});
