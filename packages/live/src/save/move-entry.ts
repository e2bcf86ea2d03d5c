import { sharedLength, withMove, wraps, type Rename } from '@presetkit/core/internal';
import type { Key } from '@presetkit/errors';
import { withValue } from '../state/values';
import { editText } from './edit-text';
import { SplicedText } from './spliced-text';
import type { Entry, Span, Syntax } from './syntax';

const QUOTED = /"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'/y;
/** Whole lines of comments at the end of a text. One that tells an editor about the file stays at its top. */
const COMMENTS_ABOVE =
  /(?<=\n)(?:[ \t]*(?:(?:#(?! *yaml-language-server)|\/\/)[^\n]*|\/\*(?:(?!\*\/)[^])*\*\/[ \t]*)\n)+$/;
const COMMENT_BESIDE = /([ \t]*,?)([ \t]*(?:#|\/\/)[^\r\n]*|[ \t]*\/\*.*?\*\/(?=[ \t]*[\r\n]))/y;

/** Stands for the value while the editor makes room for it. */
const STAND_IN = 0;

/** An entry in a text. */
interface Found {
  out: SplicedText;
  entry: Entry;
  keyEnd: number;
  /** Where the text that is certainly not its own ends. */
  after: number;
  /** What the further lines of its value start with. */
  margin: string;
}

/** What belongs to a key, without its margin. */
interface Cutting {
  above: string;
  /** From the end of the key to the end of the value. */
  rest: string;
  beside: string;
}

const withNewlines = (text: string): string => text.replace(/\r\n?/g, '\n');

function find(text: string, syntax: Syntax, path: readonly Key[]): Found | undefined {
  const out = new SplicedText(text);
  let span = syntax.outline(out.text).root;
  let [parent, entry, after]: [Span?, Entry?, number?] = [];
  for (const key of path) {
    const entries = span?.entries ?? [];
    const index = entries.findLastIndex((one) => String(one.key) === String(key));
    after = entries[index - 1]?.value.end ?? (span?.isBlock ? entry?.start : span?.start);
    [parent, entry] = [span, entries[index]];
    span = entry?.value;
  }
  if (!entry) return undefined;
  const { start, key } = entry;
  const written = out.text.startsWith(String(key), start)
    ? String(key)
    : out.matchAt(QUOTED, start);
  const margin = parent?.isBlock ? out.column(start) : out.margin(start);
  return written
    ? { out, entry, keyEnd: start + written.length, after: after ?? -1, margin }
    : undefined;
}

/** Leaves the key with a stand-in. The comments above it stay if `keepsAbove`. */
function cut({ out, entry, keyEnd, after, margin }: Found, keepsAbove: boolean): Cutting {
  const { start, value } = entry;
  const outdented = (text: string): string => withNewlines(text).replaceAll(`\n${margin}`, '\n');
  const cutting = { above: '', rest: outdented(out.text.slice(keyEnd, value.end)), beside: '' };
  out.replace(keyEnd, value.end, `: ${STAND_IN}`);
  // On a line with other keys, a comment may be about any of them.
  if (!out.startsLine(start)) return cutting;
  COMMENT_BESIDE.lastIndex = value.end;
  const [whole = '', comma = '', beside = ''] = COMMENT_BESIDE.exec(out.text) ?? [];
  const gap = comma.includes(',') ? comma.length : 0;
  if (beside) out.replace(value.end + gap, value.end + whole.length, '');
  const end = out.lineStart(start);
  const before = `${after < 0 ? '\n' : ''}${withNewlines(out.text.slice(Math.max(after, 0), end))}`;
  const above = keepsAbove ? '' : (COMMENTS_ABOVE.exec(before)?.[0] ?? '');
  const first = [...above.matchAll(/\n/g)].reduce((at) => out.lineStart(at - 1), end);
  if (above) out.replace(first, end, '');
  return { ...cutting, above: outdented(`\n${above}`).slice(1), beside: whole.slice(gap) };
}

function paste({ out, entry, keyEnd, margin }: Found, { above, rest, beside }: Cutting): string {
  const { start, value } = entry;
  out.insert(out.lineStart(start), above.replace(/^(?=.)/gm, out.margin(start)));
  out.replace(keyEnd, value.end, rest.replace(/\n(?=.)/g, `\n${margin}`));
  out.insert(value.end + out.matchAt(/[^\r\n]*/y, value.end).length, beside);
  return out.finish([]);
}

/**
 * Moves one key in a text that reads as `before`. The value keeps its text, and takes its comments
 * along. It gives nothing for a key that is not plainly written there, and the caller checks the outcome.
 */
export function moveEntry(
  text: string,
  syntax: Syntax,
  before: unknown,
  move: Rename,
): string | undefined {
  const { from, to } = move;
  const old = find(text, syntax, from);
  if (!old) return undefined;
  const { out, entry, keyEnd } = old;
  if (from.length === to.length && sharedLength(move) === from.length - 1) {
    const key = syntax.inline(to.at(-1), out.text.slice(entry.start, keyEnd));
    out.replace(entry.start, keyEnd, key);
    return out.finish([]);
  }
  const cutting = cut(old, wraps(move));
  const hollow = withValue(before, from, STAND_IN);
  const moved = find(editText(out.finish([]), syntax, hollow, withMove(hollow, move)), syntax, to);
  return moved && paste(moved, cutting);
}
