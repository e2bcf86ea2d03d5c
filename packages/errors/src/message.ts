import { basename, isAbsolute, relative, sep } from 'node:path';
import type { ErrorDetails, Issue, Place } from './details';
import { escapeControl, formatPath } from './key-path';

const MOST_ISSUES = 20;
const MOST_LINKS = 12;

/** A file's name as a person in `cwd` would write it, with `/` on every platform. */
export function displayFile(file: string, cwd?: string): string {
  if (cwd === undefined || !isAbsolute(file)) return file;
  const short = relative(cwd, file);
  return (short.length < file.length ? short || '.' : file).replaceAll(sep, '/');
}

function formatPlace({ file, line, column }: Place, cwd?: string): string {
  return [file && displayFile(file, cwd), line, column].filter(Boolean).join(':');
}

function formatChain(via: readonly string[]): string {
  if (via.length <= MOST_LINKS) return via.join(' → ');
  const half = MOST_LINKS / 2;
  const left = `(${via.length - MOST_LINKS} more)`;
  return [...via.slice(0, half), left, ...via.slice(-half)].join(' → ');
}

function issueLines(issue: Issue, cwd?: string): string[] {
  const lines = [`  ${formatPath(issue.path) || '(top level)'}: ${issue.message}`];
  const place = formatPlace(issue, cwd);
  if (place) lines.push(`    in   ${place}`);
  // A source may say more than its file does, as `.env DEMO_PORT` does.
  if (issue.source && (!place || (!issue.via?.length && !place.includes(basename(issue.source)))))
    lines.push(`    from ${issue.source}`);
  if (issue.source && issue.via?.length) {
    lines.push(`    via  ${formatChain([...issue.via, issue.source])}`);
  }
  if (issue.hint) lines.push(`    ${issue.hint}`);
  return lines;
}

function placeLines(details: ErrorDetails): string[] {
  const { path = [], via = [], cwd } = details;
  const place = formatPlace(details, cwd);
  const lines = place ? [`  in   ${place}`] : [];
  if (path.length > 0) lines.push(`  at   ${formatPath(path)}`);
  if (via.length > (place ? 1 : 0)) lines.push(`  via  ${formatChain(via)}`);
  return lines;
}

export function formatMessage(summary: string, details: ErrorDetails): string {
  const { issues, notes = [], hint, cwd } = details;
  const lines = [summary];
  if (issues) {
    lines.push(...issues.slice(0, MOST_ISSUES).flatMap((issue) => issueLines(issue, cwd)));
    if (issues.length > MOST_ISSUES) lines.push(`  and ${issues.length - MOST_ISSUES} more`);
  } else {
    lines.push(...placeLines(details));
  }
  lines.push(...notes.map((note) => `  ${note}`));
  if (hint && hint !== issues?.[0]?.hint) lines.push(hint);
  // Keys and ids come from users' files, and must not reach a terminal as escape sequences.
  return lines.join('\n').replace(/[^\P{Cc}\n\t]/gu, escapeControl);
}
