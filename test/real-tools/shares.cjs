// Explains every value of the configs that stdin lists, and checks each answer against the files.
const { readFileSync } = require('node:fs');
const { dirname, sep } = require('node:path');
const { loadConfig } = require('presetkit');
const dialects = require('presetkit/dialects');

/** A list, such as a rule's setting, is one value, and so is a plugin or a parser. */
function* pathsOf(value, path = []) {
  const isLibrary =
    path[0] === 'plugins' ? path.length > 1 : /^(parser|processor|customSyntax)$/.test(path.at(-1));
  if (isLibrary || Object.prototype.toString.call(value) !== '[object Object]') return yield path;
  for (const key of Object.keys(value)) yield* pathsOf(value[key], [...path, key]);
}

const packageOf = (file = '') =>
  /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(file.replaceAll(sep, '/'))?.[1];

/** Whether the key stands at a step's place, and after it the value, if both are simple. */
function isRight({ file, line, column, wrote }, key) {
  const whole = readFileSync(file, 'utf8').split(/\r?\n/)[line - 1];
  const text = whole.slice(column - 1);
  // A computed key, such as `[name]`, is a constant's.
  const isComputed = whole[column - 2] === '[';
  if (!isComputed && !text.replace(/^["'`]|^get /, '').startsWith(key)) return false;
  const [, written] =
    /^["'`]?[^"'`:]*["'`]?:\s*\[?\s*("[^"\\]*"|'[^'\\]*'|\d+|true|false|null)\s*(?:[,\]}]|$)/.exec(
      text,
    ) ?? [];
  return written === undefined || [wrote].flat()[0] === JSON.parse(written.replace(/^'|'$/g, '"'));
}

async function main() {
  const answers = [];
  for (const { dialect, ...request } of JSON.parse(readFileSync(0, 'utf8'))) {
    const { config, explain, file } = await loadConfig({ ...dialects[dialect], ...request });
    const answer = { values: 0, lines: 0, packages: {}, wrong: [], without: [] };
    for (const path of pathsOf(config)) {
      const step = explain(path).steps.findLast((one) => one.file && !/ hook /.test(one.source));
      // What a dialect or the project itself adds is not the published config's.
      if (!step || (dirname(step.file) === dirname(file) && step.line)) continue;
      const name = packageOf(step.file) ?? 'none';
      answer.values++;
      answer.packages[name] = (answer.packages[name] ?? 0) + 1;
      if (!step.line) answer.without.push(path.join('.'));
      else if (isRight(step, path.at(-1))) answer.lines++;
      else answer.wrong.push([path.join('.'), step.file, step.line]);
    }
    answers.push(answer);
  }
  console.log(JSON.stringify(answers));
}

main();
