import { createRequire } from 'node:module';
import { shown, type Loaded } from '../values/shown';
import type { PageRule, RuleDocs } from './page-data';
import type { Pool } from './pool';

const SEVERITIES = ['off', 'warn', 'error'] as const;
const CORE = 'eslint';

interface Rule {
  meta?: { docs?: Record<string, unknown>; fixable?: unknown; deprecated?: unknown };
}

type Plugins = Record<string, { rules?: Record<string, Rule> } | undefined>;

/** A plugin or ESLint may not be installed, and a rule may be a getter that throws. */
function ifPossible<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function docsOf(rule: Rule | undefined, usualUrl: string | undefined): RuleDocs {
  const { docs, fixable, deprecated } = rule?.meta ?? {};
  const { description, url = usualUrl } = docs ?? {};
  return {
    ...(typeof description === 'string' && { description }),
    ...(typeof url === 'string' && url.startsWith('https://') && { url }),
    tags: [...(fixable ? ['fixable'] : []), ...(deprecated ? ['deprecated'] : [])],
  };
}

/** Makes a function that describes a rule of an ESLint config, flat or not. */
export function ruleReader(
  result: Loaded,
  pool: Pool<RuleDocs>,
  allowCode: boolean,
): (id: string, setting: unknown) => PageRule {
  const { file, config } = result;
  const { plugins } = config as { plugins?: Plugins };
  const core = ifPossible(() =>
    file && allowCode
      ? (createRequire(file)('eslint/use-at-your-own-risk') as { builtinRules: Map<string, Rule> })
      : undefined,
  );
  return (id, setting) => {
    // A scope is part of a plugin's name. Any other name ends at the first slash.
    const [, plugin, name = id] = /^(@.*|[^/]*)\/(.*)$/s.exec(id) ?? [];
    const rule = ifPossible(() =>
      plugin ? plugins?.[plugin]?.rules?.[name] : core?.builtinRules.get(id),
    );
    const docs = docsOf(rule, plugin ? undefined : `https://eslint.org/docs/latest/rules/${id}`);
    const level = String([setting].flat()[0]).toLowerCase();
    return {
      severity: SEVERITIES.find((word, number) => level === word || level === String(number)),
      plugin: plugin || CORE,
      docs: pool.add(shown(result, docs) as RuleDocs),
    };
  };
}
