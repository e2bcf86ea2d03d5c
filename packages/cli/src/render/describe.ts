import { placeOfStep } from '@presetkit/operations';
import type {
  Comparison,
  DescribedBlock,
  DescribedKey,
  DescribedOption,
} from '@presetkit/operations';
import type { Description, Difference, ListedPreset } from '@presetkit/operations';
import { asMarkdown, asText, type Cell, type Document } from './document';
import { inline } from './terminal';
import type { View } from './view';

export const DESCRIPTION_FORMATS = ['text', 'markdown'] as const;

const TITLES = {
  option: 'Options',
  definition: 'Keys that it defines',
  preset: 'Presets',
  plugin: 'Plugins',
  key: 'Keys',
};

type Table = Document['tables'][number];

const code = (text: string): Cell => ({ code: text });
const words = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(' ');

function optionTable(title: string, options: DescribedOption[], isText: boolean): Table {
  const rows = options.map((one) => [
    code(one.path),
    code(one.type),
    'default' in one
      ? code(words(isText && '=', inline(one.default)))
      : one.required
        ? 'required'
        : '',
    words(one.deprecated && 'Deprecated.', one.secret && 'Secret.', one.description),
  ]);
  return { title: [title], columns: ['Name', 'Type', 'Default', 'Description'], rows };
}

function presetRows(presets: ListedPreset[], lister = ''): Cell[][] {
  return presets.flatMap(({ name, version = '', options, status, presets: inner }) => [
    [
      code(name),
      version,
      code(options ? inline(options) : ''),
      words(
        lister && `via ${lister}`,
        status === 'off' && '(switched off)',
        status === 'repeated' && '(already applied)',
      ),
    ],
    ...presetRows(inner, name),
  ]);
}

/** `cwd` is for the places of the keys, which a README does without. */
function contentTables(
  { presets, plugins, keys }: Omit<DescribedBlock, 'name'>,
  suffix: Cell[],
  cwd?: string,
): Table[] {
  const byPreset = new Map<string | undefined, DescribedKey[]>([[undefined, []]]);
  for (const key of keys) {
    if (!byPreset.has(key.from)) byPreset.set(key.from, []);
    byPreset.get(key.from)?.push(key);
  }
  return [
    {
      title: [TITLES.preset, ...suffix],
      columns: ['Preset', 'Version', 'Options', 'Note'],
      rows: presetRows(presets),
    },
    {
      title: [TITLES.plugin, ...suffix],
      columns: ['Plugin'],
      rows: plugins.map((name) => [code(name)]),
    },
    ...Array.from(byPreset, ([from, own]) => ({
      title: [TITLES.key, ...(from === undefined ? [] : ['from', code(from)]), ...suffix],
      columns: ['Key', 'Value', 'Place'],
      rows: own.map(({ path, value, file, line }) => [
        code(path || '(top level)'),
        code(inline(value)),
        cwd === undefined ? '' : placeOfStep({ source: '', file, line }, cwd),
      ]),
    })),
  ];
}

function notesOf({ isFunction, options, standIns, isComplete }: Description): string[] {
  return [
    isFunction &&
      options.length === 0 &&
      'It is a function, and has no schema that names its options.',
    standIns && `Required options were not given, so these stand in for them: ${inline(standIns)}`,
    !isComplete && 'It could not be called, so its presets and keys are not known.',
  ].filter((note) => typeof note === 'string');
}

function documentOf(description: Description, cwd?: string): Document {
  const { name, package: owner, version, options, definitions, blocks } = description;
  const isText = cwd !== undefined;
  return {
    title:
      owner === undefined || owner === name
        ? words(name, version)
        : `${name} (${words(owner, version)})`,
    notes: [...(description.description ? [description.description] : []), ...notesOf(description)],
    tables: [
      optionTable(TITLES.option, options, isText),
      optionTable(TITLES.definition, definitions, isText),
      ...contentTables(description, [], cwd),
      ...blocks.flatMap((block) => contentTables(block, ['for', code(block.name)], cwd)),
    ],
  };
}

/** Of an option that both have, the description is shown only if that has changed. */
function sideText(kind: Difference['kind'], side: unknown, other: unknown): string {
  if (side === undefined) return '';
  if (kind === 'key') return inline(side);
  const one = side as Partial<DescribedOption & ListedPreset>;
  const isReworded = one.description !== (other as typeof one | undefined)?.description;
  return words(
    one.type ?? one.version,
    one.options && inline(one.options),
    'default' in one && `= ${inline(one.default)}`,
    one.required && '(required)',
    one.deprecated && '(deprecated)',
    one.secret && '(secret)',
    isReworded && one.description && `— ${one.description}`,
  );
}

function comparisonOf(
  description: Description,
  { name, version, differences }: Comparison,
  isText: boolean,
): Document {
  const tables = new Map<string, Table>();
  for (const { kind, name: subject, block, before, after } of differences) {
    const title = [TITLES[kind], ...(block === undefined ? [] : ['for', code(block)])];
    const id = JSON.stringify(title);
    if (!tables.has(id))
      tables.set(id, { title, columns: ['Change', 'Name', 'Before', 'After'], rows: [] });
    const change = before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';
    const [old, now] = [sideText(kind, before, after), sideText(kind, after, before)];
    const sides = isText ? [[old, now].filter(Boolean).join(' → '), ''] : [old, now];
    tables.get(id)?.rows.push([change, code(subject), ...sides.map(code)]);
  }
  const to = words(
    (description.name !== name || !description.version) && description.name,
    description.version,
  );
  return {
    title: `${words(name, version)} → ${to}`,
    notes: [
      ...notesOf({ ...description, isFunction: false }),
      ...(tables.size === 0 ? ['No differences'] : []),
    ],
    tables: [...tables.values()],
  };
}

export function renderDescription(
  description: Description,
  format: (typeof DESCRIPTION_FORMATS)[number],
  { paint, cwd }: View,
): string {
  const isText = format === 'text';
  const document = description.against
    ? comparisonOf(description, description.against, isText)
    : documentOf(description, isText ? cwd : undefined);
  return isText ? asText(document, paint) : asMarkdown(document);
}
