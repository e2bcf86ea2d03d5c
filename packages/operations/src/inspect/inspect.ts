import type * as Crypto from 'node:crypto';
import { resolve } from 'node:path';
import { Disk, readFile, writeAtomically } from '@presetkit/disk';
import { PresetkitError } from '@presetkit/errors';
import { defineOperation } from '../request/operation';
import { SELECTION, type Selection } from '../request/selection';
import { subjectOf } from '../tool/subject';
import { collect } from './collect';
import type { PageData } from './page-data';

/** The files of the package's page/ folder, as JSON that the build puts here. */
declare const INSPECTOR_PAGE: string;

const GENERATOR = '<meta name="generator" content="presetkit">';

/** The config's text is only ever inside the JSON, where no `<` is left, and the policy lets nothing else run or load. */
function pageOf(data: PageData): string {
  const { html, style, script } = JSON.parse(INSPECTOR_PAGE) as Record<
    'html' | 'style' | 'script',
    string
  >;
  const hash = (text: string): string =>
    `'sha256-${(require('node:crypto') as typeof Crypto).createHash('sha256').update(text).digest('base64')}'`;
  const policy = `default-src 'none'; img-src data:; style-src ${hash(style)}; script-src ${hash(script)}`;
  const parts: Record<string, string> = {
    head: `${GENERATOR}<meta http-equiv="Content-Security-Policy" content="${policy}"><style>${style}</style>`,
    scripts: `<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script><script>${script}</script>`,
  };
  return html.replace(/<!-- (head|scripts) -->/g, (_, name: string) => parts[name] ?? '');
}

function checkReplaceable(file: string): void {
  const text = new Disk().isFile(file) ? Buffer.from(readFile(file, Infinity)) : undefined;
  if (!text?.length || text.includes(GENERATOR)) return;
  throw new PresetkitError(
    'ALREADY_EXISTS',
    'This file is not a page of the inspector, and is left as it is',
    { file, hint: 'Name another file with --out.' },
  );
}

export const inspect = defineOperation<Selection & { out: string }, { out: string; keys: number }>({
  name: 'inspect',
  description:
    'Writes one HTML page with the preset graph and the history of every key, for each file and environment. It works offline.',
  fields: { ...SELECTION, out: { type: 'string', description: 'The file to write.' } },
  required: ['out'],
  writes: true,
  async run(input, context) {
    const subject = await subjectOf(input, context);
    const out = resolve(subject.request.cwd, input.out);
    checkReplaceable(out);
    const data = await collect(subject, context, out);
    // One load may quote a secret that only another came to know.
    writeAtomically(out, pageOf(context.redactor?.maskAnswer(data) ?? data));
    // The view that was asked for is the first to be loaded.
    return { out, keys: data.views[0]?.keys.length ?? 0 };
  },
});
