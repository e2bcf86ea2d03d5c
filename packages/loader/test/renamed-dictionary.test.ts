import { dictionarySource, loadConfigSync } from '@presetkit/loader';
import { project } from '../../../test/support/project';

const defaults = { server: { port: 1, host: 'a' }, hosts: [{ name: 'a' }] };

test.each([
  [{ port: 'server.port' }, { port: '2' }, 'server.port', 2, 1],
  [{ port: 'server.port' }, { port: '2', 'server.port': '3' }, 'server.port', 3, 0],
  [{ p: 'port', port: 'server.port' }, { p: '2' }, 'server.port', 2, 1],
  [{ web: 'server' }, { 'web.port': '2' }, 'server.port', 2, 1],
  [{ server: 'server.host' }, { server: 'b' }, 'server.host', 'b', 1],
  [{ 'hosts.*.addr': 'hosts.*.name' }, { 'hosts.0.addr': 'b' }, 'hosts.0.name', 'b', 1],
])('under %j, a dictionary with %j sets %s', (renamed, values, path, value, count) => {
  const { explain, warnings } = loadConfigSync({
    name: 't',
    cwd: project({ '.git': '' }),
    user: false,
    processEnv: {},
    defaults,
    renamed,
    sources: [dictionarySource({ name: 'vault', priority: 45, values })],
  });
  expect(explain(path).value).toBe(value);
  expect(warnings.map(({ code }) => code)).toEqual(Array(count).fill('RENAMED_KEY'));
});
