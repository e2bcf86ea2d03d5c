import { absolutePath } from '../../core/src/walk/file-paths';
import { Search } from '../src/search/search';

jest.mock('node:path', () => jest.requireActual('node:path').win32);

test.each([
  ['<rootDir>\\x', 'C:\\project\\x'],
  ['<rootDir>/x', 'C:\\project\\x'],
  ['<rootDir>', 'C:\\project'],
  ['<rootDir>x', '<rootDir>x'],
  ['.\\x', 'C:\\preset\\x'],
])('on Windows, %s in a config is %s', (text, path) => {
  expect(absolutePath(text, 'C:\\preset', 'C:\\project')).toBe(path);
});

test.each([
  ['~\\x', 'C:\\Users\\me\\x'],
  ['~/x', 'C:\\Users\\me\\x'],
  ['~', 'C:\\Users\\me'],
  ['~x', 'C:\\project\\~x'],
])('on Windows, the file %s is %s', (file, path) => {
  const search = {
    cwd: 'C:\\project',
    platform: 'win32',
    processEnv: { USERPROFILE: 'C:\\Users\\me' },
  };
  expect(Search.prototype.pathOf.call(search, file)).toBe(path);
});
