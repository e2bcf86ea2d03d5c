import { sep } from 'node:path';
import { Project, settingsOf, type Settings } from '@presetkit/core/internal';
import { Disk, readFile, withFileLock, writeAtomically } from '@presetkit/disk';
import { isCode } from '@presetkit/formats';
import { encodeLike } from '@presetkit/live';
import { repositoryRoot } from '@presetkit/loader';
import { remember } from '@presetkit/task';
import { checkInside } from '../request/confinement';
import { defineOperation, throwIfCancelled } from '../request/operation';
import { SELECTION, type Selection } from '../request/selection';
import { subjectOf } from '../tool/subject';
import { findOldLayers, type OldKey, type OldLayer } from './old-keys';
import { readData, rewrite } from './rewrite';

export type { OldKey };

/** Why a key is left to be renamed by hand. */
type Reason = 'code' | 'installed' | 'outside' | 'format' | 'syntax' | 'source';

/** What `migrate` found. */
export interface MigrateReport {
  /** The keys that `write` renames. */
  edits: OldKey[];
  /** The keys that it leaves. `package` is the `NAME@VERSION` of an installed one. */
  manual: (OldKey & { reason: Reason; package?: string })[];
  /** The files that were changed. */
  written: string[];
}

const byPlace = (a: OldKey, b: OldKey): number =>
  (a.file ?? '').localeCompare(b.file ?? '', 'en') ||
  (a.line ?? 0) - (b.line ?? 0) ||
  (a.column ?? 0) - (b.column ?? 0);

/** Adds one data file's layers to the report. */
function migrateFile(
  file: string,
  layers: OldLayer[],
  settings: Settings,
  write: boolean,
  report: MigrateReport,
): void {
  const bytes = readFile(file, settings.limits.fileBytes);
  const data = readData(file, bytes, settings);
  const { text, edited } = data ? rewrite(data, layers) : { text: '', edited: [] };
  const done = new Set(edited);
  const reason = data ? 'syntax' : 'format';
  for (const layer of layers)
    for (const key of layer.keys)
      if (done.has(layer)) report.edits.push(key);
      else report.manual.push({ ...key, reason });
  if (!write || done.size === 0) return;
  writeAtomically(file, encodeLike(text, bytes));
  report.written.push(file);
}

export const migrate = defineOperation<Selection & { write?: boolean }, MigrateReport>({
  name: 'migrate',
  description:
    "Lists the keys that the tool has renamed, and with write, renames them in the project's own JSON and YAML files.",
  fields: {
    ...SELECTION,
    write: { type: 'boolean', description: 'Make the edits, and not only list them.' },
  },
  writes: true,
  async run(input, context) {
    const { write = false } = input;
    const subject = await subjectOf(input, context);
    const { cwd } = subject.request;
    const settings = settingsOf(subject.tool);
    const { layers, configFile } = await findOldLayers(subject, context);
    const project = new Project(new Disk(), cwd);
    const config = configFile && project.disk.realPath(configFile);
    // Without a repository, the search may have gone up to the user's home, of which little is the project's.
    const root = repositoryRoot(cwd) + sep;
    const isOwn = (file: string): boolean => file === config || file.startsWith(root);

    const report: MigrateReport = { edits: [], manual: [], written: [] };
    const byFile = new Map<string, OldLayer[]>();
    for (const layer of layers) {
      const { file, keys } = layer;
      const leave = (reason: Reason): void => {
        for (const key of keys) {
          const owner = key.file && project.installedPackageOf(key.file);
          report.manual.push({ ...key, reason: owner ? 'installed' : reason, package: owner });
        }
      };
      if (file === undefined) leave('source');
      else if (project.isInstalled(file)) leave('installed');
      else if (isCode(file)) leave('code');
      else if (!isOwn(file)) leave('outside');
      else if (layer.isVariable) leave('source');
      else remember(byFile, file, () => []).push(layer);
    }
    for (const [file, own] of byFile) {
      throwIfCancelled(context);
      const work = (): void => migrateFile(file, own, settings, write, report);
      if (!write) work();
      else {
        checkInside(context.confinement, cwd, file);
        await withFileLock(file, async () => work());
      }
    }
    report.edits.sort(byPlace);
    report.manual.sort(byPlace);
    return JSON.parse(JSON.stringify(report)) as MigrateReport;
  },
});
