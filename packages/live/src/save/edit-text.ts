import { isList, isPlain, ownValue } from '@presetkit/merge-deep';
import { isSame } from '../state/values';
import { pairingOf, type Pairing } from './pairing';
import { SplicedText } from './spliced-text';
import type { Entry, Range, Span, Syntax } from './syntax';

/** Where a value stands. The root has none of these. */
interface Place {
  parent?: Span;
  entry?: Entry;
  /** The nearest entry of a block, beyond whose column all that it holds must stay. */
  blockEntry?: Entry;
}

const indented = (text: string, margin: string): string => text.replaceAll('\n', `\n${margin}`);

/** Writes changed values into a text, in the style of their surroundings. */
class Editor {
  constructor(
    private readonly out: SplicedText,
    private readonly syntax: Syntax,
    private readonly unit: string,
  ) {}

  edit(span: Span, before: unknown, after: unknown, place: Place): void {
    if (isSame(before, after)) return;
    const pairing = pairingOf(before, after);
    // Inside an alias there is no text to change. The caller checks the outcome.
    if (pairing && span.isAlias) return;
    const { entries } = span;
    if (!pairing || !entries) return this.replace(span, after, place);

    const { kept, inserted } = pairing;
    const written = new Map(entries.map((entry) => [entry.key, entry]));
    // YAML's `<<` is an entry, but no key of the value.
    const stays = ({ key }: Entry): boolean => kept.has(key) || ownValue(before, key) === undefined;
    for (const [index, entry] of entries.entries()) {
      const { key } = entry;
      const items = inserted.get(key);
      if (items) this.insert(span, index, items);
      if (!stays(entry)) this.remove(span, entry);
      else if (kept.has(key) && written.get(key) === entry) {
        const blockEntry = span.isBlock ? entry : place.blockEntry;
        this.edit(entry.value, ownValue(before, key), kept.get(key), {
          parent: span,
          entry,
          blockEntry,
        });
      }
    }
    // What `<<` brings in is overridden by a key of the map's own.
    const overrides = [...kept].flatMap(([key, value]): Pairing['added'] => {
      const old = ownValue(before, key);
      return written.has(key) || isSame(old, value) || pairingOf(old, value)
        ? []
        : [[String(key), value]];
    });
    const added = [...overrides, ...pairing.added];
    if (span.isBlock) this.endBlock(span, added);
    else this.endBrackets(span, entries.findLastIndex(stays), added);
  }

  /** The offset of the comma after an entry, if it has one. */
  private commaAfter({ value: { end } }: Entry): number | undefined {
    const at = end + this.out.matchAt(this.syntax.blank, end).length;
    return this.out.text[at] === ',' ? at : undefined;
  }

  /** Inside brackets, only a JSON object is spread over lines, and only where its neighbours are. */
  private bracketed(value: unknown, isTall: boolean, margin: string, old?: string): string {
    const { syntax } = this;
    const hasObject = isPlain(value) || (isList(value) && value.some(isPlain));
    return isTall && hasObject && syntax.spreadsInBrackets
      ? indented(syntax.spread(value, this.unit), margin)
      : syntax.inline(value, old);
  }

  /** The comments inside a range, each followed by a line end and `margin`. */
  private commentsIn({ start, end }: Range, isBlock: boolean | undefined, margin: string): string {
    const text = this.out.text.slice(start, end).replace(/\r\n?/g, '\n');
    if (!/[#/]/.test(text)) return '';
    return this.syntax
      .comments(isBlock ? this.out.column(start) + text : `[${text}`)
      .map((comment) => `${comment}\n${margin}`)
      .join('');
  }

  /** A space, unless there is white space before `at`. */
  private gapAt(at: number): string {
    return /[^ \t\r\n]/.test(this.out.text.charAt(at - 1)) ? ' ' : '';
  }

  private replace(span: Span, value: unknown, { parent, entry, blockEntry }: Place): void {
    const { out, unit } = this;
    const { start, end, isBlock } = span;
    // An empty value may end right at its comment.
    const gap = out.text[end] === '#' ? ' ' : '';
    // The tag is that of the old value.
    if (entry?.tag)
      out.remove(
        entry.tag.start,
        Math.min(start, entry.tag.end + out.matchAt(/ */y, entry.tag.end).length),
      );
    if (isBlock) return this.replaceBlock(span, value, entry, gap);
    const old = out.text.slice(start, end);
    const isBeside = blockEntry && out.lineStart(start) <= blockEntry.start;
    const margin = isBeside ? out.column(blockEntry.start) : out.margin(start);
    const isTall = !parent || out.lineStart(parent.end) > parent.start;
    let text = this.bracketed(value, isTall, margin, old);
    const comments = /^[[{]/.test(old) ? this.commentsIn(span, false, margin + unit) : '';
    // Comments that were between brackets stay between them.
    if (comments && /^[[{]/.test(text))
      text = `${text.charAt(0)}\n${margin}${unit}${comments}${text.slice(1).replace(/^[ \t\n]+/, '')}`;
    else if (comments) text = this.gapAt(start) + comments + text;
    if (span.lacksColon)
      text = `${parent?.isBlock && entry ? `\n${out.column(entry.start)}` : ''}: ${text}`;
    else if (start === end) text = this.gapAt(start) + text;
    const header = /^[|>]\S*([ \t]+#[^\r\n]*)/.exec(old)?.[1] ?? '';
    out.replace(start, end, text + header + gap);
  }

  private replaceBlock(span: Span, value: unknown, entry: Entry | undefined, gap: string): void {
    const { out, syntax, unit } = this;
    const { start, end } = span;
    const isBlock = (isPlain(value) || isList(value)) && Object.keys(value).length > 0;
    if (!isBlock && entry?.afterColon !== undefined && !entry.tag) {
      out.insert(entry.afterColon, ` ${syntax.inline(value)}`);
      return out.remove(start, end, this.commentsIn(span, true, out.column(start)));
    }
    // A block list may stand in its key's own column, where nothing else can.
    const extra = entry && out.column(start) === out.column(entry.start) ? unit : '';
    const margin = out.column(start) + extra;
    const text = indented(syntax.spread(value, unit), margin);
    out.replace(start, end, extra + this.commentsIn(span, true, margin) + text + gap);
  }

  /** Above the comments that stand on lines of their own before the item at `index`. */
  private insert({ start, entries = [], isBlock }: Span, index: number, items: unknown[]): void {
    const { out } = this;
    const next = entries[index]?.start ?? start;
    const hasOwnLine = out.startsLine(next);
    const margin = isBlock ? out.column(next) : out.margin(next);
    const gap = isBlock || hasOwnLine ? `\n${margin}` : ' ';
    const text = isBlock
      ? indented(this.syntax.spread(items, this.unit), margin)
      : items.map((item) => `${this.bracketed(item, hasOwnLine, margin)},`).join(gap);
    if (!hasOwnLine) return out.insert(next, text + gap);
    const from = entries[index - 1]?.value.end ?? start;
    let at = out.lineStart(next);
    // A line that has the end of a `/* */` is inside that, however it starts.
    const isComment = (line: number): boolean =>
      line > from && /^[ \t]*(#|\/\/(?![^]*\*\/))/.test(out.text.slice(line, at));
    while (at > 0 && isComment(out.lineStart(at - 1))) at = out.lineStart(at - 1);
    out.insert(at, `${margin}${text}\n`);
  }

  private remove({ isBlock }: Span, entry: Entry): void {
    const { out } = this;
    const range = { start: entry.start, end: entry.value.end };
    const margin = isBlock
      ? out.column(range.start)
      : out.margin(range.start) + (out.startsLine(range.start) ? '' : this.unit);
    const comments = this.commentsIn(range, isBlock, margin);
    out.remove(
      range.start,
      range.end,
      comments && (isBlock || out.startsLine(range.start) ? '' : ' ') + comments,
    );
    const comma = isBlock ? undefined : this.commaAfter(entry);
    if (comma === undefined) return;
    // YAML takes a `#` for a comment only after white space.
    const space = out.matchAt(out.startsLine(range.start) ? / /y : / (?!#)/y, comma + 1);
    out.remove(comma, comma + 1 + space.length);
  }

  private endBlock({ start, end }: Span, added: Pairing['added']): void {
    const margin = this.out.column(start);
    for (const [key, value] of added) {
      const text = this.syntax.spread(key === undefined ? [value] : { [key]: value }, this.unit);
      this.out.insert(this.out.nextLine(end), `${margin}${indented(text, margin)}\n`);
    }
  }

  /** Adds entries after the one at `lastKept`, and leaves a comma after the last only if there was one. */
  private endBrackets(
    { end, entries = [] }: Span,
    lastKept: number,
    added: Pairing['added'],
  ): void {
    const { out } = this;
    const [kept, last] = [entries[lastKept], entries.at(-1)];
    if (!kept || !last) return;
    const endsInComma = this.commaAfter(last) !== undefined;
    const comma = this.commaAfter(kept);
    const hasOwnLine = out.startsLine(end - 1) && out.startsLine(entries[0]?.start ?? end);
    const margin = out.margin(last.start);
    const texts = added.map(
      ([key, value]) =>
        (key === undefined ? '' : `${this.syntax.inline(key)}: `) +
        this.bracketed(value, hasOwnLine, margin),
    );
    if (hasOwnLine && texts.length > 0) {
      if (comma === undefined) out.insert(kept.value.end, ',');
      const lines = texts.map((text) => margin + text).join(',\n');
      return out.insert(out.lineStart(end - 1), `${lines}${endsInComma ? ',' : ''}\n`);
    }
    out.insert(kept.value.end, texts.map((text) => `, ${text}`).join(''));
    if (comma === undefined || endsInComma) return;
    const next = entries[lastKept + 1]?.start;
    out.remove(comma, next === comma + 2 && out.text[comma + 1] === ' ' ? next : comma + 1);
  }
}

/** Changes a text that reads as `before` so that it reads as `after`. Its comments and all other lines stay. */
export function editText(text: string, syntax: Syntax, before: unknown, after: unknown): string {
  if (isSame(before, after)) return text;
  const out = new SplicedText(text);
  const unit = syntax.unitOf(text);
  const { root, blockScalars } = syntax.outline(out.text);
  if (!root) return `${out.text}${syntax.spread(after, unit)}\n`.replace(/\r\n?|\n/g, out.eol);
  new Editor(out, syntax, unit).edit(root, before, after, {});
  return out.finish(blockScalars);
}
