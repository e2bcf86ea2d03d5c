import type { Variables } from '@presetkit/disk';
import { checkOptions, invalidOption, is, type OptionCheck } from '@presetkit/errors';
import { createLoader, type LoaderOptions } from '@presetkit/loader';
import {
  confinementOf,
  createContext,
  createLogger,
  folderOf,
  OPERATIONS,
  READING,
  type Confinement,
  type LogRecord,
  type Operation,
  type ServedContext,
  type ToolOperation,
} from '@presetkit/operations';
import { MILLISECONDS, within } from './parts/deadline';
import { failureOf, type Job, type Reply } from './parts/protocol';
import { Pool } from './pool/pool';

const WORKERS = 2;
const CHOICES = ['name', 'tool', 'dialect'];

/** What a server of operations serves. */
export interface ServiceOptions {
  /** The folder that requests are confined to. Default: the working folder. */
  root?: string;
  /** One of these three fixes the tool, as the options of the command do. */
  name?: string;
  /** A module, or the loader options themselves. With those, configs are loaded in this process. */
  tool?: string | LoaderOptions<unknown>;
  dialect?: string;
  /** The tool's own, from `defineOperation`. They run in this process, and replace ours of the same name. */
  operations?: readonly ToolOperation[];
  /** With `false`, no request can have a JS or TS config run. */
  code?: boolean;
  /** For one request, in milliseconds. Default: 30,000. */
  timeout?: number;
  processEnv?: Readonly<Record<string, string | undefined>>;
}

export const SERVICE_OPTIONS: Record<keyof ServiceOptions, OptionCheck> = {
  root: is.name,
  name: is.name,
  tool: ['a module or loader options', (value) => is.name[1](value) || is.object[1](value)],
  dialect: is.name,
  operations: OPERATIONS,
  code: is.boolean,
  timeout: MILLISECONDS,
  processEnv: is.variables,
};

type Served = Operation<never, unknown> | ToolOperation;

/** Our operations that only read, and a tool's own, for the requests of one server. */
export class Service {
  readonly operations: ReadonlyMap<string, Served>;
  readonly confinement: Confinement;
  /** Whether any request runs in this process, and so may print to its stdout. */
  readonly runsHere: boolean;
  private readonly tool: LoaderOptions<unknown> | undefined;
  private readonly processEnv: Variables;
  private readonly timeout: number;
  private readonly pool: Pool;

  constructor(options: ServiceOptions) {
    const { root = '', tool, operations = [], timeout = 30_000, processEnv } = options;
    this.tool = typeof tool === 'object' ? tool : undefined;
    if (this.tool && (options.name ?? options.dialect) !== undefined)
      throw invalidOption('Give one of name, tool and dialect');
    if (this.tool) createLoader({ ...this.tool, use: undefined });
    const module = typeof tool === 'string' ? tool : undefined;
    const confinement = { ...confinementOf(root, { ...options, tool: module }), guardsHome: true };
    this.confinement = confinement;
    this.operations = new Map<string, Served>([
      ...READING,
      ...operations.map((one) => [one.name, one] as const),
    ]);
    this.runsHere = this.tool !== undefined || operations.length > 0;
    this.processEnv = processEnv ?? process.env;
    this.timeout = timeout;
    this.pool = new Pool({ confinement, size: WORKERS, timeout, isLoud: true });
  }

  isOurs(name: string): boolean {
    return READING.get(name) === this.operations.get(name);
  }

  /** The fields that a request to this operation must leave out, since the server is for one tool. */
  fixedFields(name: string): string[] {
    return this.isOurs(name) && (this.tool || this.confinement.selection) ? CHOICES : [];
  }

  /** `name` is one of `operations`. */
  async run(
    name: string,
    { cwd = '', ...input }: Record<string, unknown>,
    signal: AbortSignal,
    log: LogRecord['level'] = 'info',
  ): Promise<Reply> {
    const { confinement, processEnv } = this;
    checkOptions(name, { cwd }, { cwd: is.string });
    if (this.fixedFields(name).some((field) => field in input))
      throw invalidOption('This server is for one tool, and takes no name, tool or dialect');
    const folder = folderOf({ cwd: cwd as string }, { cwd: confinement.root, confinement });
    const job = { operation: name, input, cwd: folder, processEnv: { ...processEnv }, log };
    // A function cannot be handed to a child process, and a tool's options may hold some.
    return this.isOurs(name) && !this.tool ? this.pool.run(job, signal) : this.runHere(job, signal);
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  private async runHere(job: Job, signal: AbortSignal): Promise<Reply> {
    const { confinement, tool, timeout } = this;
    const { operation: name, input, cwd, processEnv } = job;
    const log: LogRecord[] = [];
    const late = new AbortController();
    const context: ServedContext = {
      ...createContext({
        tool,
        cwd,
        processEnv,
        workspaceRoot: confinement.root,
        signal: AbortSignal.any([signal, late.signal]),
        logger: createLogger((record) => log.push(record), job.log),
      }),
      confinement,
    };
    const operation = this.operations.get(name) as Served;
    const outcome = await within(timeout, name, () => operation(input as never, context)).catch(
      (error: unknown) => {
        late.abort(error);
        throw error;
      },
    );
    return outcome.isOk()
      ? { value: outcome.value, log }
      : { failure: failureOf(outcome.error), log };
  }
}
