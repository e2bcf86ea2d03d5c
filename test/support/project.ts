import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const repository = join(__dirname, '../..');

const LINK = Symbol('link');

/** In place of a file's content: a symlink to a path in the project, or to an absolute one. */
export const link = (target) => ({ [LINK]: target });

/** Writes files into a folder. An object is written as JSON or, to a .js file, as CommonJS. */
export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = join(folder, name);
    mkdirSync(dirname(file), { recursive: true });
    if (content?.[LINK]) {
      symlinkSync(
        content[LINK].startsWith('/') ? content[LINK] : join(folder, content[LINK]),
        file,
      );
    } else if (typeof content === 'string' || ArrayBuffer.isView(content)) {
      writeFileSync(file, content);
    } else {
      const json = JSON.stringify(content, null, 2);
      writeFileSync(file, /\.c?js$/.test(name) ? `module.exports = ${json};\n` : json);
    }
  }
  return folder;
}

/** A new folder with these files. */
export function project(files = {}) {
  return write(mkdtempSync(join(process.env.PRESETKIT_SCRATCH, 'project-')), files);
}

/** The files of an installed package whose index.js has this content. */
export function installed(name, content, under = '.') {
  const folder = `${under}/node_modules/${name}`;
  return {
    [`${folder}/package.json`]: { name, version: '1.0.0' },
    [`${folder}/index.js`]: content,
  };
}

/** The error that `work` throws. */
export function failure(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error, but there was none');
}
