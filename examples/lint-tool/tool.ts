import { createDeepMerge, defineTool } from 'presetkit';

type Severity = 'off' | 'warn' | 'error' | 0 | 1 | 2;

export interface LintConfig {
  rules: Record<string, Severity | [Severity, ...unknown[]]>;
  plugins?: string[];
  env?: Record<string, boolean>;
}

/** A linter that can use the configs published for ESLint. */
export default defineTool<LintConfig>({
  name: 'lint',
  presets: { prefix: 'eslint-config' },
  // These configs list plugins by name, for ESLint to load. Here the names are data.
  plugins: false,
  // A rule's tuple is one value: ['error', 'always'] must not be appended to.
  merger: createDeepMerge({ rules: { 'rules.*': 'replace', plugins: 'unique' } }),
});
