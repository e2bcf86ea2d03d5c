import type { Key } from '@presetkit/errors';
import { isList, isPlain } from '@presetkit/merge-deep';
import { editsBetween, type Edit } from './edits';
import { JSON_SYNTAX, type Span, type Syntax } from './syntax';

/** Splices one edit at a time into a text, in the style of its surroundings. */
class Editor {
  private readonly eol: string;
  private readonly unit: string;

  constructor(
    public text: string,
    private readonly syntax: Syntax,
  ) {
    this.eol = /\r\n|\n|\r/.exec(text)?.[0] ?? '\n';
    this.unit = /^[ \t]+(?=[^\s*#/])/m.exec(text)?.[0] ?? '  ';
  }

  apply({ path, value, isInserted }: Edit): void {
    let parent: Span | undefined;
    let span = this.syntax.outline(this.text);
    if (!span) {
      const gap = /[^\r\n]$/.test(this.text) ? '\n' : '';
      return this.splice(
        this.text.length,
        this.text.length,
        `${gap}${this.syntax.spread(value, this.unit)}\n`,
      );
    }
    for (const [depth, key] of path.entries()) {
      const index: number = span.children?.findLastIndex((child) => child.key === key) ?? -1;
      // Through an alias or a merge key there is no text to change. The caller checks the outcome.
      if (index < 0)
        return depth === path.length - 1 && value !== undefined && span.children
          ? this.add(span, key, value)
          : undefined;
      if (isInserted && depth === path.length - 1) return this.insert(span, index, value);
      if (value === undefined && depth === path.length - 1) return this.remove(span, index);
      [parent, span] = [span, (span.children?.[index]?.value ?? span) as Span];
    }
    this.replace(span, parent, value);
  }

  private splice(start: number, end: number, text: string): void {
    this.text = this.text.slice(0, start) + text.replaceAll('\n', this.eol) + this.text.slice(end);
  }

  private lineStart(at: number): number {
    return this.text.slice(0, at).search(/[^\r\n]*$/);
  }

  private lineEnd(at: number): number {
    return at + this.text.slice(at).search(/[\r\n]|$/);
  }

  /** The white space that would bring a new line to the column of `at`. */
  private column(at: number): string {
    return this.text.slice(this.lineStart(at), at).replace(/[^\t]/g, ' ');
  }

  private margin(at: number): string {
    return /^[ \t]*/.exec(this.text.slice(this.lineStart(at)))?.[0] ?? '';
  }

  private afterBlank(at: number): number {
    this.syntax.blank.lastIndex = at;
    return at + (this.syntax.blank.exec(this.text)?.[0].length ?? 0);
  }

  private isTall({ start, end }: Span): boolean {
    return /[\r\n]/.test(this.text.slice(start, end));
  }

  /** Inside brackets, only a JSON object is spread over lines, and only where its neighbours are. */
  private bracketed(value: unknown, isTall: boolean, margin: string, old?: string): string {
    const spreads =
      isTall &&
      this.syntax === JSON_SYNTAX &&
      (isPlain(value) || (isList(value) && value.some(isPlain)));
    return spreads
      ? this.syntax.spread(value, this.unit).replaceAll('\n', `\n${margin}`)
      : this.syntax.inline(value, old);
  }

  private replace(span: Span, parent: Span | undefined, value: unknown): void {
    const { start, end, isBlock, children } = span;
    const old = this.text.slice(start, end);
    // A block list may stand in its key's own column, where nothing else can.
    const isFlush = isBlock && parent && this.column(start) === this.column(parent.start);
    const extra = isFlush ? this.unit : '';
    const margin = isBlock ? this.column(start) + extra : this.margin(start);
    const comments = children
      ? this.syntax.comments(this.column(start) + old.replace(/\r\n?/g, '\n'))
      : [];
    const text = isBlock
      ? this.syntax.spread(value, this.unit).replaceAll('\n', `\n${margin}`)
      : this.bracketed(value, !parent || this.isTall(parent), margin, old);
    const gap =
      start === end
        ? [/\s/.test(this.text.charAt(start - 1)) ? '' : ' ', this.text[end] === '#' ? ' ' : '']
        : ['', ''];
    const kept = comments
      .map((comment) => `${comment}\n${margin}${isBlock ? '' : this.unit}`)
      .join('');
    // Comments that were between brackets stay between them.
    const whole =
      kept && !isBlock && /^[[{]/.test(text)
        ? `${text.charAt(0)}\n${margin}${this.unit}${kept}${text.slice(1).trimStart()}`
        : kept + text;
    const header = /^[|>]\S*([ \t]+#.*)/.exec(old)?.[1] ?? '';
    this.splice(start, end, extra + gap[0] + whole + header + gap[1]);
  }

  private add(parent: Span, key: Key, value: unknown): void {
    const { syntax } = this;
    const last = parent.children?.at(-1);
    if (!last) return;
    if (parent.isBlock) {
      const at = this.lineEnd(last.value.end);
      const entry = syntax.spread(typeof key === 'number' ? [value] : { [key]: value }, this.unit);
      return this.splice(at, at, `\n${entry}`.replaceAll('\n', `\n${this.column(last.start)}`));
    }
    const { end } = last.value;
    const margin = this.margin(last.start);
    const hasOwnLine = this.lineStart(parent.end - 1) > end;
    const entry =
      (typeof key === 'number' ? '' : `${syntax.inline(key)}: `) +
      this.bracketed(value, hasOwnLine, margin);
    if (!hasOwnLine) return this.splice(end, end, `, ${entry}`);
    const hasComma = this.text[this.afterBlank(end)] === ',';
    const at = this.text.slice(0, parent.end - 1).trimEnd().length;
    this.splice(at, at, `\n${margin}${entry}${hasComma ? ',' : ''}`);
    if (!hasComma) this.splice(end, end, ',');
  }

  /** Above the comments that stand on lines of their own before the item at `index`. */
  private insert({ start, children = [], isBlock }: Span, index: number, value: unknown): void {
    const next = children[index]?.start ?? start;
    const hasOwnLine = this.text.slice(this.lineStart(next), next).trim() === '';
    const margin = this.column(next);
    const entry = isBlock
      ? this.syntax.spread([value], this.unit).replaceAll('\n', `\n${margin}`)
      : `${this.bracketed(value, hasOwnLine, margin)},`;
    if (!hasOwnLine) return this.splice(next, next, entry + (isBlock ? `\n${margin}` : ' '));
    const from = children[index - 1]?.value.end ?? start;
    const comments = /(?<=[\r\n])(?:[ \t]*(?:#|\/\/).*(?:\r\n?|\n))*$/.exec(
      this.text.slice(from, this.lineStart(next)),
    );
    const at = this.lineStart(next) - (comments?.[0].length ?? 0);
    this.splice(at, at, `${margin}${entry}\n`);
  }

  private remove({ children = [], isBlock }: Span, index: number): void {
    const [previous, child] = [children[index - 1], children[index]];
    if (!child) return;
    const comma = isBlock ? -1 : this.afterBlank(child.value.end);
    const hasComma = this.text[comma] === ',';
    if (hasComma) this.splice(comma, comma + (this.text[comma + 1] === ' ' ? 2 : 1), '');
    const comments = this.syntax.comments(
      this.column(child.start) +
        this.text.slice(child.start, child.value.end).replace(/\r\n?/g, '\n'),
    );
    this.splice(
      child.start,
      child.value.end,
      comments.map((comment) => `${comment}\n${this.column(child.start)}`).join(''),
    );
    const [from, to] = [this.lineStart(child.start), this.lineEnd(child.start)];
    if (this.text.slice(from, to).trim() === '') this.splice(from, to + this.eol.length, '');
    if (isBlock || hasComma || !previous) return;
    const before = this.afterBlank(previous.value.end);
    this.splice(
      before,
      this.text.slice(before + 1, child.start) === ' ' ? child.start : before + 1,
      '',
    );
  }
}

/** Changes a text that reads as `before` so that it reads as `after`. Its comments and all other lines stay. */
export function editText(text: string, syntax: Syntax, before: unknown, after: unknown): string {
  const editor = new Editor(text, syntax);
  for (const edit of editsBetween(before, after, [])) editor.apply(edit);
  return editor.text;
}
