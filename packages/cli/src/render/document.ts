import { aligned, oneLine, type Paint } from './terminal';

/** Plain text, or a name or a value. */
export type Cell = string | { code: string };

/** A report that can be written for a terminal or as Markdown. */
export interface Document {
  title: string;
  notes: string[];
  tables: { title: Cell[]; columns: string[]; rows: Cell[][] }[];
}

const WIDEST_CELL = 48;

const plain = (cell: Cell): string =>
  oneLine(typeof cell === 'string' ? cell.replace(/\s*\n\s*/g, ' ') : cell.code);

/** Without the tables that have no rows, and the columns that have no text. */
function filled({ tables }: Document): Document['tables'] {
  return tables.flatMap(({ title, columns, rows }) => {
    const used = columns.map((_, index) => rows.some((row) => plain(row[index] ?? '') !== ''));
    const keep = <T>(cells: T[]): T[] => cells.filter((_, index) => used[index]);
    return rows.length === 0 ? [] : { title, columns: keep(columns), rows: rows.map(keep) };
  });
}

export function asText(document: Document, paint: Paint): string {
  const tables = filled(document).map(({ title, rows }) => {
    const cells = rows.map((row) => row.map(plain));
    // One long value must not push every other row's columns off the screen.
    const padded = aligned(
      cells.map((row) => row.map((cell) => (cell.length > WIDEST_CELL ? '' : cell))),
    );
    const lines = cells.map((row, index) =>
      row.map((cell, column) => cell.padEnd(padded[index]?.[column]?.length ?? 0)).join('  '),
    );
    return [
      paint('bold', title.map(plain).join(' ')),
      ...lines.map((line) => `  ${line}`.trimEnd()),
    ].join('\n');
  });
  const head = [paint('bold', plain(document.title)), ...document.notes.map(plain)];
  return [head.join('\n'), ...tables].join('\n\n');
}

function markdown(cell: Cell, isInTable = false): string {
  const text = plain(cell);
  if (typeof cell === 'string')
    return text
      .trim()
      .replace(/[\\`*_[\]<>|~&#$]|^[-+=]|(?<=^\d+)[.)]|:(?=\/\/)|(?<=www)\./g, '\\$&');
  if (text === '') return '';
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const [fence, space] = ['`'.repeat(longest + 1), /^`|`$|^ .* $/.test(text) ? ' ' : ''];
  // Renderers disagree on whether a pipe after a backslash ends the cell, so that pair needs entities.
  if (isInTable && text.includes('\\|'))
    return `<code>${text.replace(/[^\w ]|_/gu, (one) => `&#${one.codePointAt(0)};`)}</code>`;
  return fence + space + (isInTable ? text.replaceAll('|', '\\|') : text) + space + fence;
}

export function asMarkdown(document: Document): string {
  const line = (cells: Cell[]): string =>
    `| ${cells.map((cell) => markdown(cell, true)).join(' | ')} |`;
  const tables = filled(document).flatMap(({ title, columns, rows }) => [
    `## ${title.map((cell) => markdown(cell)).join(' ')}`,
    [line(columns), `|${' --- |'.repeat(columns.length)}`, ...rows.map(line)].join('\n'),
  ]);
  return [
    `# ${markdown(document.title)}`,
    ...document.notes.map((note) => markdown(note)),
    ...tables,
  ].join('\n\n');
}
