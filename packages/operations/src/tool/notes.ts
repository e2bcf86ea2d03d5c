// What is said about the choice of a tool.
import type { Warning } from '@presetkit/core';
import { displayFile, PresetkitError } from '@presetkit/errors';
import { DIALECTS } from '../request/selection';
import { isStale, type Candidate } from './detect';
import { otherConfigsIn } from './other-tools';

/** One line for each config here but the `chosen`, with the flags that read it. */
export function offersOf(
  all: Candidate[],
  cwd: string,
  chosen: Candidate | undefined,
  withOthers: boolean,
): string[] {
  const line = (flags: string, file: string, remark: string): string =>
    `${flags.padEnd(20)} for ${displayFile(file, cwd)}${remark}`;
  return [
    ...all
      .filter((one) => one !== chosen)
      .map((one) =>
        line(
          `--dialect ${one.dialect}`,
          one.file,
          isStale(one, all) ? ', which the flat config replaces' : '',
        ),
      ),
    ...(withOthers ? otherConfigsIn(cwd) : []).map(({ title, file, flags }) =>
      line(flags, file, ` as it is written: ${title} has no dialect`),
    ),
  ];
}

export function choiceNote({ dialect, file }: Candidate, offers: string[], cwd: string): string {
  const choice = `Using --dialect ${dialect}, for ${displayFile(file, cwd)}`;
  return offers.length > 0 ? [`${choice}. Also here:`, ...offers].join('\n  ') : choice;
}

/** For a dialect that was asked for and has no config, where other tools have one. */
export function noConfigWarnings(dialect: string, others: Candidate[], cwd: string): Warning[] {
  const choices = others.map((one) => `--dialect ${one.dialect} for ${displayFile(one.file, cwd)}`);
  const message = `--dialect ${dialect} finds no config here\nUse ${choices.join(', or ')}.`;
  return others.length > 0 ? [{ code: 'NO_CONFIG', message }] : [];
}

export function noChoice(all: Candidate[], offers: string[]): PresetkitError {
  const isSeveral = all.length > 0;
  return new PresetkitError(
    'TOOL_NOT_FOUND',
    isSeveral ? 'Several tools have a config here. Choose one:' : 'Say which tool is meant:',
    {
      category: isSeveral ? 'validation' : undefined,
      notes: [
        ...offers,
        ...(isSeveral ? [] : [`--dialect D          one of ${DIALECTS.join(', ')}`]),
        ...(isSeveral
          ? []
          : ['--config FILE        a config that no search finds, such as webpack.prod.js']),
        '--name NAME          a tool that uses the loader as it is',
        '--tool MODULE        a module that exports loader options',
      ],
      hint: 'To save the choice, write it in presetkit.config.json, such as { "name": "demo" }.',
    },
  );
}
