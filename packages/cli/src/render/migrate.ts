import { placeOfStep, type MigrateReport, type OldKey } from '@presetkit/operations';
import { aligned, count, oneLine } from './terminal';
import type { View } from './view';

const REASONS: Record<MigrateReport['manual'][number]['reason'], string> = {
  code: 'code',
  installed: 'installed',
  outside: 'outside the project',
  format: 'not JSON or YAML',
  syntax: 'shared by an alias, or too unusual to edit safely',
  source: 'not in a config file',
};

export function renderMigration(
  { edits, manual, written }: MigrateReport,
  { paint, cwd }: View,
): string {
  if (edits.length + manual.length === 0) return 'No key has an old name.';
  const row = (key: OldKey, note = ''): string[] =>
    [placeOfStep(key, cwd), `${key.from} → ${key.to}`, note].map(oneLine);
  const section = (title: string, rows: string[][]): string[] => {
    const lines = aligned(rows).map(([place = '', change, note = '']) =>
      `  ${paint('cyan', place)}   ${change}   ${paint('dim', note)}`.trimEnd(),
    );
    return rows.length > 0 ? [[title, ...lines].join('\n')] : [];
  };
  const keys = count(edits.length, 'key');
  return [
    ...section(
      written.length > 0
        ? `Renamed ${keys} in ${count(written.length, 'file')}:`
        : `--write would rename ${keys}:`,
      edits.map((key) => row(key)),
    ),
    ...section(
      `${count(manual.length, 'key')} to rename by hand:`,
      manual.map((key) => row(key, key.package ? `in ${key.package}` : REASONS[key.reason])),
    ),
  ].join('\n\n');
}
