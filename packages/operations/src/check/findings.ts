import { isDeepStrictEqual } from 'node:util';
import type { Warning } from '@presetkit/core';
import { PresetkitError, type Issue } from '@presetkit/errors';
import { valueAt } from '@presetkit/merge-deep';
import {
  keyOf,
  lacksVariable,
  type Attempt,
  type BlockLoader,
  type KnownBlock,
} from './block-loader';

/** What one load has against a config. */
export interface Finding {
  /** It knows the secrets of that load. */
  outcome: Attempt['outcome'];
  error?: PresetkitError;
  warnings: Warning[];
}

/** The same for one mistake in every load, although a block may move an item of a list. */
function identityOf({ source, file, line, column, path, message }: Issue): string {
  const keys = path.filter((key) => typeof key === 'string');
  return JSON.stringify([source, file, line, column, keys, message]);
}

function withIssues(error: PresetkitError, issues: Issue[]): PresetkitError | undefined {
  const [first] = issues;
  if (!first) return undefined;
  const { file, line, column, path, via = [], source, hint } = first;
  const place = { file, line, column, path, hint, via: source ? [...via, source] : undefined };
  return new PresetkitError(error.code, error.summary, { ...error.details, ...place, issues });
}

/** What is left of the error of a block alone, once `joint` has shown it together with other blocks. */
function unexcused(
  error: PresetkitError,
  alone: Attempt,
  joint: Attempt,
): PresetkitError | undefined {
  const { outcome } = joint;
  const hasFailed = outcome instanceof PresetkitError;
  if (!error.issues) return hasFailed ? error : undefined;
  if (hasFailed && !outcome.issues) return error;
  const remaining = new Set(hasFailed ? outcome.issues?.map(identityOf) : []);
  // A wrong value that another block only replaces is still wrong.
  const isReplaced = ({ path }: Issue): boolean => {
    const value = valueAt(alone.draft, path);
    return value !== undefined && !isDeepStrictEqual(value, valueAt(joint.draft, path));
  };
  return withIssues(
    error,
    error.issues.filter((one) => remaining.has(identityOf(one)) || isReplaced(one)),
  );
}

/** Finds the faults of the blocks that the first load passed over. */
class SkippedBlocks {
  private readonly reported = new Set<string>();
  private readonly sound: KnownBlock[] = [];

  constructor(
    private readonly loader: BlockLoader,
    { outcome }: Attempt,
  ) {
    if (outcome instanceof PresetkitError)
      for (const issue of outcome.issues ?? []) this.reported.add(identityOf(issue));
  }

  async findingOf(block: KnownBlock, attempt: Attempt): Promise<Finding> {
    const { outcome } = attempt;
    let error = outcome instanceof PresetkitError ? this.newIn(outcome, block, attempt) : undefined;
    if (error && !error.issues && !this.isInSkippedBlock(error, block)) {
      const { file, line, column, via, summary } = error;
      const message = `${block.chain.at(-1)} is not checked, because the config does not load with it: ${summary}`;
      return { outcome, warnings: [{ code: 'UNCHECKED_BLOCK', message, file, line, column, via }] };
    }
    // It may build on a block for more files, and patch an item that this adds.
    const others = error
      ? this.sound.filter(({ env }) => env === undefined || env === block.env)
      : [];
    if (error && others.length > 0 && !isForEnv(block))
      error = unexcused(error, attempt, await this.loader.loadWith([...others, block], block.env));
    if (!error && !isForEnv(block)) this.sound.push(block);
    for (const issue of error?.issues ?? []) this.reported.add(identityOf(issue));
    return { outcome, error, warnings: outcome instanceof PresetkitError ? [] : outcome.warnings };
  }

  private newIn(
    error: PresetkitError,
    { env }: KnownBlock,
    { draft }: Attempt,
  ): PresetkitError | undefined {
    if (!error.issues) return error;
    // In another environment, variables that are not set here may give a key.
    const mayBeGiven = ({ path }: Issue): boolean =>
      env !== undefined &&
      error.summary === 'The config is not valid' &&
      path.every((key) => typeof key === 'string') &&
      valueAt(draft, path) === undefined;
    return withIssues(
      error,
      error.issues.filter((one) => !this.reported.has(identityOf(one)) && !mayBeGiven(one)),
    );
  }

  /** In another environment, a config's code or a reference may fail for lack of what only that one has. */
  private isInSkippedBlock(error: PresetkitError, { env }: KnownBlock): boolean {
    const { via = [] } = error;
    const isBlock = (_: string, index: number): boolean =>
      this.loader.blocks.has(keyOf(via.slice(0, index + 1)));
    return env === undefined || (via.some(isBlock) && !lacksVariable(error));
  }
}

function isForEnv({ env, name }: KnownBlock): boolean {
  return env === name;
}

/** What the first load of a config found, and then what a load with each block that it skipped finds. */
export async function findingsOf(
  first: Attempt,
  loader: BlockLoader,
  hiddenFaultsOf: (attempt: Attempt, isSound: boolean) => Warning[],
): Promise<Finding[]> {
  const { outcome } = first;
  const hasFailed = outcome instanceof PresetkitError;
  const hidden = hiddenFaultsOf(first, !hasFailed);
  const findings: Finding[] = [
    hasFailed
      ? { outcome, error: outcome, warnings: [] }
      : { outcome, warnings: [...outcome.warnings, ...hidden] },
  ];
  // What stopped this load would stop every other.
  if (hasFailed && !outcome.issues) return findings;
  const skipped = new SkippedBlocks(loader, first);
  for (const block of loader.blocks.values()) {
    if (block.isCovered) continue;
    const attempt = await loader.loadWith([block], block.env);
    const finding = await skipped.findingOf(block, attempt);
    const hasStopped = attempt.outcome instanceof PresetkitError && !attempt.outcome.issues;
    const warnings = [
      ...finding.warnings,
      ...hiddenFaultsOf(attempt, !finding.error && !hasStopped),
    ];
    if (finding.error || warnings.length > 0) findings.push({ ...finding, warnings });
  }
  return findings;
}
