import { dirname, join, resolve } from 'node:path';
import { assembleEngine } from '@presetkit/core/internal';
import { describeValue, invalidOption, is, PresetkitError } from '@presetkit/errors';
import { createLoader } from '@presetkit/loader';
import { runAsync } from '@presetkit/task';
import type { ServedContext } from '../request/context';
import { checkInside, checkToolModule, type Confinement } from '../request/confinement';
import { DIALECTS, type Selection } from '../request/selection';
import { dialectNamed, type Tool } from './dialects';

/** The `presetkit` config: a selection, for commands that give none. */
export type Settings = Pick<
  Selection,
  'name' | 'tool' | 'dialect' | 'config' | 'env' | 'file' | 'code'
>;

const TEXT = { type: 'string', minLength: 1 };
const SETTINGS = {
  name: 'presetkit',
  user: false,
  variables: false,
  paths: ['tool'],
  schema: {
    properties: {
      name: TEXT,
      tool: TEXT,
      dialect: { enum: DIALECTS },
      config: TEXT,
      env: TEXT,
      file: TEXT,
      code: { type: 'boolean' },
    },
    additionalProperties: false,
  },
} as const satisfies Tool;

async function loadTool(
  id: string,
  cwd: string,
  allowCode: boolean,
  confinement?: Confinement,
): Promise<Tool> {
  checkInside(confinement, cwd, id);
  const session = assembleEngine({ allowCode }).createSession();
  const found = session.find(id, cwd) ?? session.find(join(cwd, id), cwd);
  checkToolModule(confinement, id, found);
  if (!found)
    throw new PresetkitError('TOOL_NOT_FOUND', `Cannot find the tool module "${id}"`, {
      notes: [`tried as a package and as a path, from ${cwd}`],
    });
  const { file } = found;
  try {
    const { value, fault } = await runAsync(session.load(file, cwd));
    const tool = (await value) as Tool;
    if (fault || !is.object[1](tool))
      throw invalidOption(
        `The tool module ${fault ?? `exports ${describeValue(tool)}`}`,
        'Give it "export default defineTool({ name, ... })".',
      );
    createLoader({ ...tool, use: undefined });
    return tool;
  } catch (error) {
    throw error instanceof PresetkitError ? error.with({ file, cwd }) : error;
  }
}

async function readSettings({ code }: Selection, cwd: string): Promise<Settings> {
  const loader = createLoader<Settings>({ ...SETTINGS, allowCode: code });
  if (loader.search({ cwd }) === null) return {};
  const { config, file } = await loader.load({ cwd });
  const folder = dirname(file ?? '').replace(/[/\\]\.config$/, '');
  const from = (path: string | undefined): string | undefined => path && resolve(folder, path);
  return { ...config, config: from(config.config), file: from(config.file) };
}

export function namesATool(selection: Selection): boolean {
  const given = (['name', 'tool', 'dialect'] as const).filter(
    (key) => selection[key] !== undefined,
  );
  if (given.length > 1)
    throw invalidOption(`Give one of name, tool and dialect, and not ${given.join(' and ')}`);
  return given.length === 1;
}

/** The tool that is named, if any, and the selection with what the settings add to it. */
export async function chooseTool(
  asked: Selection,
  cwd: string,
  context: ServedContext,
): Promise<{ tool?: Tool; selection: Selection }> {
  const { confinement } = context;
  const isAsked = namesATool(asked);
  const input = {
    ...asked,
    ...(!isAsked && confinement?.selection),
    ...(confinement?.code === false && { code: false }),
  };
  const isNamed = namesATool(input);
  if (!isNamed && context.tool) return { tool: context.tool, selection: input };
  const given = Object.entries(input).filter(([, value]) => value !== undefined);
  const selection: Selection = {
    ...(isNamed ? {} : await readSettings(input, cwd)),
    ...Object.fromEntries(given),
  };
  const { name, tool, dialect, code } = selection;
  if (!namesATool(selection)) return { selection };
  if (tool === undefined)
    return {
      tool: dialect === undefined ? { name: name ?? '' } : dialectNamed(dialect),
      selection,
    };
  // Whoever names a module trusts it. One that the project's settings name is the project's code.
  const allowCode = isAsked ? confinement?.code !== false : isNamed || code !== false;
  const from = isNamed && !isAsked ? (confinement?.root ?? cwd) : cwd;
  return {
    tool: await loadTool(tool, from, allowCode, isAsked ? confinement : undefined),
    selection,
  };
}
