import { join } from 'node:path';
import { link, project } from '../support/project';

/** The folder `app` of a new project, above which ESLint and the published configs are installed. */
export function flatApp(files) {
  const inApp = Object.entries(files).map(([name, content]) => [`app/${name}`, content]);
  const installed = link(join(__dirname, 'newest/node_modules'));
  return join(project({ node_modules: installed, ...Object.fromEntries(inApp) }), 'app');
}

/** By package: what a project lists of it, as its README says, and the file to ask about. */
export const PUBLISHED = {
  '@eslint/js': ['x.configs.recommended'],
  'typescript-eslint': ['x.configs.strictTypeChecked, x.configs.stylisticTypeChecked', 'a.ts'],
  'eslint-config-prettier/flat': ['x'],
  'eslint-config-xo': ['x()'],
  neostandard: ['x.neostandard()'],
  'eslint-plugin-react': ['x.configs.flat.recommended'],
  'eslint-plugin-react-hooks': ['x.configs.flat.recommended'],
  'eslint-plugin-jsx-a11y': ['x.flatConfigs.recommended'],
  'eslint-plugin-vue': ['x.configs["flat/recommended"]', 'a.vue'],
  'eslint-plugin-import-x': ['x.flatConfigs.recommended'],
  'eslint-plugin-n': ['x.configs["flat/recommended-module"]'],
  'eslint-plugin-promise': ['x.configs["flat/recommended"]'],
  'eslint-plugin-unicorn': ['x.configs.recommended'],
  'eslint-plugin-jsdoc': ['x.configs["flat/recommended"]'],
  'eslint-plugin-regexp': ['x.configs.recommended'],
  'eslint-plugin-security': ['x.configs.recommended'],
  'eslint-plugin-perfectionist': ['x.configs["recommended-natural"]'],
  'eslint-plugin-jest': ['x.configs["flat/recommended"]'],
  '@vitest/eslint-plugin': ['x.configs.recommended'],
  '@stylistic/eslint-plugin': ['x.configs.recommended'],
  '@eslint/json': [
    '{ files: ["**/*.json"], language: "json/json", extends: [x.configs.recommended] }',
    'a.json',
  ],
  '@eslint/markdown': ['x.configs.recommended', 'a.md'],
};

/** A request for each published config, in a project that has it alone. */
export const publishedRequests = () =>
  Object.entries(PUBLISHED).map(([name, [items, filename = 'a.js']]) => ({
    cwd: flatApp({
      'eslint.config.mjs': `import { defineConfig } from 'eslint/config';
        import ${name === 'neostandard' ? '* as x' : 'x'} from '${name}';
        export default defineConfig(${items});`,
    }),
    filename,
  }));
