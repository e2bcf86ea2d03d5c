import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Warning } from '@presetkit/core';
import { redactorOf, type RunRedactor } from '@presetkit/core/internal';
import { displayFile, formatPath, PresetkitError, type Key, type Place } from '@presetkit/errors';
import type { Context } from '../request/context';
import { defineOperation, throwIfCancelled } from '../request/operation';
import { checkInside } from '../request/confinement';
import { SELECTION, type Selection } from '../request/selection';
import { absenceOf, subjectOf, type Subject } from '../tool/subject';
import type { Loaded } from '../values/shown';
import { placeOfStep } from '../values/steps';
import { BlockLoader } from './block-loader';
import { conflictHints, type Conflict } from './conflicts';
import { Frames } from './frame';
import { hiddenFaultFinder } from './hidden-faults';
import { repeatsOf } from './repeats';
import { findingsOf, type Finding } from './findings';
import { workspaceFolders } from './workspace';

const UNKNOWN_KEY = 'is not a known key';

export interface Problem extends Place {
  /** Only an error fails the check. */
  severity: 'error' | 'warning' | 'hint';
  code: string;
  message: string;
  path?: Key[];
  /** The sources that led to it, ending in the one that holds it. */
  via?: string[];
  hint?: string;
  /** The line, quoted. */
  frame?: string;
  /** In a workspace, the packages that have it, from the root. */
  packages?: string[];
  /** For `PRESET_CONFLICT`: every key that the two presets set differently. */
  conflicts?: Conflict[];
}

export interface CheckReport {
  /** The folders that were checked, each with its config file or `null`. A load that failed has none. */
  checked: { cwd: string; file?: string | null }[];
  problems: Problem[];
}

function problemsOfError(
  error: PresetkitError,
  redactor: RunRedactor | undefined,
  frames: Frames,
): Problem[] {
  const { code, summary, file, line, column, path, via, hint, issues, details } = error;
  if (!issues) {
    const frame = frames.frame(
      { file, line, column },
      redactor,
      code === 'PARSE_FAILED' || code === 'LOAD_FAILED' ? 'values' : 'options',
    );
    return [
      {
        severity: 'error',
        code,
        message: [summary, ...(details.notes ?? [])].join('\n'),
        file,
        line,
        column,
        path,
        via,
        hint,
        frame,
      },
    ];
  }
  const about = summary === 'The config is not valid' ? '' : `${summary}: `;
  // A key that the schema doesn't know may be a secret's, misspelt.
  const doubtful = new Set(
    issues
      .filter(({ path, message }) => message === UNKNOWN_KEY || redactor?.paths.covers(path))
      .map(({ file, line }) => `${file}:${line}`),
  );
  return issues.map(({ source, via: above = [], message, ...issue }) => ({
    severity: 'error',
    code,
    message: `${about}${formatPath(issue.path) || '(top level)'}: ${message}`,
    ...issue,
    via: source === undefined ? undefined : [...above, source],
    frame: frames.frame(
      issue,
      redactor,
      doubtful.has(`${issue.file}:${issue.line}`) ? 'values' : undefined,
    ),
  }));
}

function problemOfWarning({ message, ...warning }: Warning): Problem {
  const [summary = '', ...rest] = message.split('\n');
  const hint = rest.find((line) => !line.startsWith(' '));
  return { severity: 'warning', ...warning, message: summary, hint };
}

function problemsOfFinding({ outcome, error, warnings }: Finding, frames: Frames): Problem[] {
  const redactor = redactorOf(outcome);
  return [
    ...(error ? problemsOfError(error, redactor, frames) : []),
    ...warnings.map((one) => ({
      ...problemOfWarning(one),
      frame: frames.frame(one, redactor, one.code.startsWith('UNMATCHED_P') ? 'options' : 'values'),
    })),
  ];
}

function hintsOf(result: Loaded, cwd: string, frames: Frames): Problem[] {
  const redactor = redactorOf(result);
  return Array.from(repeatsOf(result), ({ path, own, preset }): Problem => {
    const { file, line, column } = own;
    const message = `${formatPath(path)} only repeats what ${placeOfStep(preset, cwd)} gives`;
    return {
      severity: 'hint',
      code: 'REPEATS_PRESET',
      message,
      file,
      line,
      column,
      path,
      frame: frames.frame(own, redactor),
    };
  });
}

function failure(report: CheckReport, errors: PresetkitError[]): PresetkitError {
  const [first] = errors;
  const data = { ...report };
  if (first && errors.every(({ code, file }) => code === first.code && file === first.file))
    return first.with({ data });
  const summary = `${errors.length} of ${report.checked.length} packages have a config that is not valid`;
  return new PresetkitError('INVALID_CONFIG', summary, {
    notes: [
      ...new Set(
        errors.flatMap(({ message }) => message).map((text) => text.replaceAll('\n', '\n  ')),
      ),
    ],
    data,
  });
}

async function checkFolders(
  subject: Subject,
  folders: string[],
  isWorkspace: boolean,
  context: Context,
): Promise<CheckReport> {
  const frames = new Frames();
  // One loader for all packages and blocks reads the presets that they share once.
  const loader = new BlockLoader(subject, context);
  const hiddenFaultsOf = hiddenFaultFinder(subject.tool);
  const checked: CheckReport['checked'] = [];
  const errors: PresetkitError[] = [];
  // Packages that share a config share its problems.
  const problems = new Map<string, Problem>();
  for (const [index, cwd] of folders.entries()) {
    const name = displayFile(cwd, folders[0]);
    if (isWorkspace) {
      context.progress?.(index, folders.length, name);
      await nextTurn();
      throwIfCancelled(context);
    }
    const first = await loader.start(cwd);
    const { outcome } = first;
    const hasFailed = outcome instanceof PresetkitError;
    // The root of a workspace need not be a project of its own.
    const isNoProject =
      hasFailed && (outcome.code === 'CONFIG_NOT_FOUND' || (outcome.issues && !outcome.file));
    if (isWorkspace && index === 0 && isNoProject) continue;
    checked.push(hasFailed ? { cwd } : { cwd, file: outcome.file });
    const findings = await findingsOf(first, loader, hiddenFaultsOf);
    const error = findings.find((one) => one.error)?.error;
    if (error) errors.push(error);
    const found = [
      ...findings.flatMap((one) => problemsOfFinding(one, frames)),
      ...(hasFailed ? [] : hintsOf(outcome, subject.request.cwd, frames)),
      ...(hasFailed ? [] : conflictHints(outcome, subject.tool.name, subject.request.cwd)),
    ];
    for (const problem of found) {
      const key = JSON.stringify([
        problem.code,
        problem.file,
        problem.line,
        problem.column,
        problem.path,
        problem.message.split('\n', 1),
      ]);
      if (!problems.has(key))
        problems.set(key, isWorkspace ? { ...problem, packages: [] } : problem);
      problems.get(key)?.packages?.push(name);
    }
  }
  const absence = checked.every(({ file }) => file === null) ? absenceOf(subject, context) : [];
  const report = JSON.parse(
    JSON.stringify({ checked, problems: [...problems.values(), ...absence.map(problemOfWarning)] }),
  ) as CheckReport;
  if (errors.length > 0) throw failure(report, errors);
  return report;
}

export const check = defineOperation<Selection & { workspace?: boolean }, CheckReport>({
  name: 'check',
  description:
    'Validates the config with each of its blocks, and reports errors, warnings, lines that only repeat a preset, and presets that disagree. With an error it fails, and the error has the report.',
  fields: {
    ...SELECTION,
    workspace: { type: 'boolean', description: 'Check every package of the monorepo.' },
  },
  async run(input, context) {
    const { workspace = false } = input;
    const subject = await subjectOf(input, context);
    const { cwd } = subject.request;
    const folders = workspace ? workspaceFolders(cwd) : [cwd];
    for (const folder of folders) checkInside(context.confinement, cwd, folder);
    return checkFolders(subject, folders, workspace, context);
  },
});
