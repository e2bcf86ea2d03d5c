// INI has no standard, and its readers disagree about comments, quotes and backslashes.
import { endOfString } from '../text/tokens';

/** Says what may have been meant otherwise, and how to leave no doubt. */
type Doubt = (summary: string, hint: string) => void;

const KEYWORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const SINGLE_QUOTES = 'Put the value in single quotes, in which all text stays as typed.';
const COMMENT_HINT = 'Put the value in quotes, or a space on each side of the sign of a comment.';
const WINDOWS_PATH = /^(?:[a-z]:|\.{1,2}|\\\\[\w.$-]+)\\[^\\"]/i;
const COLOR = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})(?![\w-])/i;

function asJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The text inside the quotes of a value, which a comment may follow. */
function insideQuotes(text: string): string | undefined {
  const quote = text.charAt(0);
  if (text.length < 2 || (quote !== '"' && quote !== "'")) return undefined;
  const isWhole = text.endsWith(quote);
  for (const escapes of quote === '"' ? [true, false] : [false]) {
    const end = endOfString(text, 0, quote, escapes);
    if ((isWhole ? /^\s+[;#]/ : /^\s*[;#]/).test(text.slice(end))) return text.slice(1, end - 1);
    if (end === text.length && isWhole) break;
  }
  return isWhole ? text.slice(1, -1) : undefined;
}

function inDoubleQuotes(text: string, doubt: Doubt): string {
  const unescaped = asJson(`"${text}"`) as string | undefined;
  if (unescaped === undefined || !WINDOWS_PATH.test(text)) return unescaped ?? text;
  doubt('looks like a Windows path, so its backslashes are read as typed', SINGLE_QUOTES);
  return text;
}

/** npm's INI reads JSON in single quotes, which is the only way to write a list of objects. */
function inSingleQuotes(text: string, doubt: Doubt): unknown {
  const value = /^\s*[[{]/.test(text) ? asJson(text) : undefined;
  if (value === undefined) return text;
  doubt(
    'is in single quotes, but is read as JSON and not as text',
    'For text, use double quotes. For a list, write key[] = item; for an object, a section.',
  );
  return value;
}

/** Whether a sign that touches the value starts a comment all the same. `rest` begins with it. */
function isComment(before: string, rest: string): boolean {
  if (rest === '#') return false;
  if (before === '') return rest.startsWith(';') || (/\s/.test(rest) && !COLOR.test(rest));
  if (/^(?:-?[\d.]+|true|false|null)$/.test(before)) return /^.(?:$|[\sa-z])/i.test(rest);
  // A connection string or a media type has a space before its next pair.
  return /^.(?:$|\s)/.test(rest) && !/^; [\w -]+=/.test(rest);
}

function withoutComment(written: string, doubt: Doubt): string {
  const text = written.trim();
  let isText = false;
  for (const { 0: sign, index } of text.matchAll(/\\.|[;#]/g)) {
    if (sign.length > 1) continue;
    const [before, rest] = [text.slice(0, index), text.slice(index)];
    const isApart = index === 0 ? /^[;#]+\s/.test(rest) : /\s/.test(text.charAt(index - 1));
    if (!isApart && (isText || !isComment(before, rest))) {
      if (!isText) doubt(`has a "${sign}", which is read as text, not as a comment`, COMMENT_HINT);
      isText = true;
      continue;
    }
    if (!isApart || COLOR.test(rest) || /^#\d/.test(rest))
      doubt(`ends at a "${sign}", which is read as the start of a comment`, COMMENT_HINT);
    return before.trimEnd();
  }
  return text;
}

/** Whoever leaves one backslash single does not double the others. */
function unescape(text: string, doubt: Doubt): string {
  if (!text.includes('\\')) return text;
  const hasSingle = text.replace(/\\[\\;#]/g, '').includes('\\');
  const value = text.replace(hasSingle ? /\\([;#])/g : /\\([\\;#])/g, '$1');
  if (hasSingle ? value !== text : /^\\\\[^\\]*$/.test(text))
    doubt('loses a backslash, which is read as an escape', SINGLE_QUOTES);
  return value;
}

/** Reads what follows the `=` of a line. */
export function iniValue(written: string, doubt: Doubt): unknown {
  const quoted = insideQuotes(written.trim());
  // Several quoted words, as of a command, keep their quotes.
  if (quoted && written.trim() === `"${quoted}"` && /(?<!\\)"/.test(quoted)) return written.trim();
  if (quoted === 'null') doubt('is in quotes, but is read as null', 'Remove the quotes for null.');
  const value =
    quoted === undefined
      ? unescape(withoutComment(written, doubt), doubt)
      : (written.trim().startsWith('"') ? inDoubleQuotes : inSingleQuotes)(quoted, doubt);
  return typeof value === 'string' && KEYWORDS.has(value) ? KEYWORDS.get(value) : value;
}

/** Reads the name of a key or a section, in which no comment can start. */
export function iniName(written: string): string {
  const quoted = insideQuotes(written.trim());
  if (quoted === undefined) return unescape(written.trim(), () => {});
  return written.trim().startsWith('"') ? inDoubleQuotes(quoted, () => {}) : quoted;
}
