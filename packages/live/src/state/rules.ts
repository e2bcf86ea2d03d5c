import type { AnyConfig } from '@presetkit/core';
import { redactorOf } from '@presetkit/core/internal';
import { describeThrown, parsePath, PresetkitError, type Issue } from '@presetkit/errors';
import type { LoadResult } from '@presetkit/loader';
import { valueAt } from '@presetkit/merge-deep';
import type { Rule } from './types';

async function faultOf(
  { required, validator }: Rule,
  value: unknown,
  config: unknown,
): Promise<string | undefined> {
  if (required && value == null) return 'is required';
  try {
    const verdict = value === undefined ? true : await validator?.(value, config as AnyConfig);
    return verdict === false
      ? 'is not valid'
      : typeof verdict === 'string' && verdict
        ? verdict
        : undefined;
  } catch (thrown) {
    return describeThrown(thrown);
  }
}

export async function checkRules(
  rules: readonly Rule[],
  result: LoadResult<unknown>,
  cwd: string,
): Promise<void> {
  const issues: Issue[] = [];
  for (const rule of rules) {
    const path = parsePath(rule.key);
    const fault = await faultOf(rule, valueAt(result.config, path), result.config);
    if (fault === undefined) continue;
    const { source, file, line, column, via } = result.explain(path).steps.at(-1) ?? {};
    issues.push({
      path,
      message: redactorOf(result)?.maskText(fault) ?? fault,
      source,
      file,
      line,
      column,
      via,
    });
  }
  const { file, line, column, path } = issues[0] ?? {};
  if (path)
    throw new PresetkitError('INVALID_CONFIG', 'The config is not valid', {
      file,
      line,
      column,
      path,
      issues,
      cwd,
    });
}
