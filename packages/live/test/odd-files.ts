// Writes values as YAML, JSON and JSONC in the many ways that people do, from a seed.

export function chanceFrom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return {
    below,
    oneIn: (count) => below(count) === 0,
    pick: (choices) => choices[below(choices.length)],
  };
}

const KEYS = ['a', 'b', 'c', 'd e', '1', 'no', 'x: y', '#', '<<', '', 'é\u2028', '---', 'k\u00a0'];
const WORDS = ['x', 'two words', 'x\u2028y', 'x\u2028', '\u2029', 'x\u00a0', '\u0085', '\ufeffx'];
const TEXTS = [
  '',
  ' ',
  '1',
  'no',
  '# c',
  'a: b',
  '- x',
  '[',
  'a,b',
  '"q"',
  "it's",
  '\\',
  '$&',
  '// x',
  '*/',
  '\t',
  '\0',
  '\x7f',
  '\ud800',
  '😀',
  '...',
  '2001-01-01',
  '%',
  '|',
];
const LINES = [
  'x\n',
  'x\n\n',
  'x\n\n\n',
  'x\ny',
  'x\n\ny\n',
  ' x\ny\n',
  'x\n# y\n',
  'x \n',
  '"q"\n',
  '\n',
  'x\r\ny',
  'x\u2028\n',
  `${'long '.repeat(30)}\n\n`,
];

export function valueFrom(chance, depth) {
  const kind = chance.below(depth > 0 ? 8 : 4);
  if (kind < 4)
    return chance.pick([[0, 1.5, -3, true, false, null, null], WORDS, TEXTS, LINES][kind]);
  if (kind < 6) return objectFrom(chance, depth);
  return Array.from({ length: chance.below(5) }, () => valueFrom(chance, depth - 1));
}

export function objectFrom(chance, depth) {
  const entry = () => [chance.pick(KEYS), valueFrom(chance, depth - 1)];
  return Object.fromEntries(Array.from({ length: chance.below(6) }, entry));
}

const isScalar = (value) => typeof value !== 'object' || value === null;

/** A value with some entries removed, added or changed, at any depth. */
export function changed(chance, value, isRoot = true) {
  if (!isRoot && chance.oneIn(5)) return valueFrom(chance, 2);
  if (isScalar(value)) return value;
  const entries = Object.entries(value).flatMap(([key, inner]) => [
    ...(chance.oneIn(6) ? [[chance.pick(KEYS), valueFrom(chance, 1)]] : []),
    ...(chance.oneIn(5) ? [] : [[key, changed(chance, inner, false)]]),
  ]);
  if (chance.oneIn(3)) entries.push([chance.pick(KEYS), valueFrom(chance, 2)]);
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

function withLineEnds(chance, text) {
  const ended = chance.oneIn(4) ? text.replace(/(?<=\S)\n$/, '') : text;
  return ended.replaceAll('\n', chance.pick(['\n', '\n', '\r\n', '\r']));
}

/** Every comment has a word such as `note7.` in it. */
export function oddJson(chance, root, hasComments) {
  const { oneIn, pick } = chance;
  const unit = pick(['  ', '    ', '\t', '']);
  let notes = 0;
  const note = (margin) =>
    hasComments && oneIn(5)
      ? pick([
          ` // note${++notes}. "x\u2028,\n${margin}`,
          `/* note${++notes}. ], */`,
          `/*\n// note${++notes}. */\n${margin}`,
        ])
      : '';
  const write = (value, margin) => {
    if (isScalar(value)) return JSON.stringify(value).replaceAll('/', pick(['/', '\\/']));
    const inner = margin + unit;
    const [open, comma, close] = pick([
      [`\n${inner}`, `,\n${inner}`, `\n${margin}`],
      [`\n\n${inner}`, `,\n\n${inner}`, `\n\n${margin}`],
      [' ', `\n${margin}, `, `\n${margin}`],
      ['', ',', ''],
      [' ', ', ', ' '],
    ]);
    const entries = Object.entries(value).map(([key, one]) => {
      const name = Array.isArray(value) ? '' : `${JSON.stringify(key)}${pick([':', ': ', ' : '])}`;
      return note(inner) + name + note(inner) + write(one, inner) + note(inner);
    });
    const last = hasComments && entries.length > 0 && oneIn(3) ? ',' : '';
    const body = open + entries.join(comma) + last + note(inner) + close;
    return Array.isArray(value) ? `[${body}]` : `{${body}}`;
  };
  return withLineEnds(chance, `${note('')}${write(root, '')}${note('')}\n`);
}

export function oddYaml(chance, root) {
  const { oneIn, pick } = chance;
  let names = 0;
  const note = () => (oneIn(4) ? `${pick([' ', '   '])}# note${++names}. \u2028: [` : '');
  const between = (margin) =>
    oneIn(4)
      ? pick(['\n', `${margin}# note${++names}.\n`, `\n${margin}# note${++names}.\n\n`])
      : '';
  const props = (value) =>
    oneIn(10) ? pick([`&a${++names} `, typeof value === 'string' ? '!!str ' : '']) : '';

  const scalar = (value) => {
    if (typeof value !== 'string') return value === null ? pick(['~', 'null']) : String(value);
    if (/^[a-zé][a-z \u2028\u00a0]*$/.test(value) && !oneIn(3)) return value;
    return /^[ -~]*$/.test(value) && oneIn(2)
      ? `'${value.replaceAll("'", "''")}'`
      : JSON.stringify(value);
  };

  const flow = (value, margin) => {
    if (isScalar(value)) return scalar(value);
    const isTall = oneIn(3);
    const gap = () => (isTall ? `${note()}\n${margin}  ` : pick(['', ' ']));
    const entries = Object.entries(value).map(([key, one]) => {
      const start = gap() + (Array.isArray(value) ? '' : scalar(key));
      if (!Array.isArray(value))
        return one === null && oneIn(2)
          ? start
          : `${start}: ${props(one)}${flow(one, `${margin}  `)}`;
      const text = flow(one, `${margin}  `);
      const isPair = /^\{[a-c]: [^\n]*\w\}$/.test(text) && Object.keys(one).length === 1;
      return start + (isPair ? text.slice(1, -1) : props(one) + text);
    });
    const body = entries.join(',') + (entries.length > 0 && oneIn(4) ? ',' : '') + gap();
    return Array.isArray(value) ? `[${body}]` : `{${body}}`;
  };

  /** What follows a key's colon or an item's dash. */
  const after = (value, margin, isItem) => {
    const inner = margin + pick([' ', '  ', '    ']);
    if (
      typeof value === 'string' &&
      /^ ?[a-z"][^\r]*$/.test(value) &&
      oneIn(value.includes('\n') ? 1 : 6)
    ) {
      const chomp = value.endsWith('\n\n') ? '+' : value.endsWith('\n') ? pick(['', '+']) : '-';
      const indent = value.startsWith(' ') ? inner.length - margin.length : '';
      const lines = value.replace(/\n$/, '').split('\n');
      const style = lines.length === 1 ? pick(['|', '>']) : '|';
      return ` ${style}${indent}${chomp}${note()}\n${lines.map((line) => `${line && inner}${line}\n`).join('')}`;
    }
    if (value === 'two words' && oneIn(2)) return ` two\n${inner}words${note()}\n`;
    if (value === null && oneIn(2)) return `${note()}\n`;
    if (isScalar(value) || Object.keys(value).length === 0 || oneIn(4))
      return `${oneIn(8) ? `${note()}\n${inner}` : ' '}${props(value)}${flow(value, margin)}${note()}\n`;
    if (isItem && oneIn(2)) return ` ${block(value, `${margin}  `, true).trimStart()}`;
    const isFlush = Array.isArray(value) && !isItem && oneIn(2);
    return `${` ${props(value)}`.trimEnd()}${note()}\n${block(value, isFlush ? margin : inner)}`;
  };

  const block = (value, margin, isCompact = false) =>
    Object.entries(value)
      .map(([key, one], index) => {
        const above = isCompact && index === 0 ? '' : between(margin);
        if (Array.isArray(value)) return `${above}${margin}-${after(one, margin, true)}`;
        if (!oneIn(10))
          return `${above}${margin}${props(key)}${scalar(key)}${pick([':', ':', ' :'])}${after(one, margin)}`;
        return `${above}${margin}? ${scalar(key)}\n${one === null ? '' : `${margin}:${after(one, margin)}`}`;
      })
      .join('');

  const isFlow = Object.keys(root).length === 0 || oneIn(8);
  const body = isFlow ? `${flow(root, '')}\n` : block(root, pick(['', '', '  ']));
  const [start, end] = [
    pick(['', '', '---\n', '%YAML 1.2\n---\n', '---\n---\n']),
    pick(['', '', '...\n', '---\n', `# note${++names}.\n`]),
  ];
  return withLineEnds(chance, start + body + end);
}
