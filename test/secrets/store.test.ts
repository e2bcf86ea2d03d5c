import { demo } from '../cli/support';
import { inNode } from '../support/node';

test('a source that fails to save does not quote a secret', () => {
  const seen = inNode(
    demo({}),
    `const save = (config) => { throw new Error('refused ' + JSON.stringify(config)); };
    const sources = [{ name: 'vault', priority: 45, load: () => ({}), save }];
    const store = require('presetkit/live').createStore({ name: 'vaulted', secrets: ['token'], sources });
    await store.reload();
    await store.set('token', 'open-sesame');
    return store.save().catch(({ message, cause }) => [message, cause.message]);`,
  );
  expect(seen).toEqual([
    'The source "vault" failed to save: refused {"token":"[secret]"}',
    'refused {"token":"[secret]"}',
  ]);
});
