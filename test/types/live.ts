import { createStore } from 'presetkit/live';
import { z } from 'zod';
import { exactly } from './exactly';

const store = createStore({
  name: 't',
  schema: z.object({
    port: z.number(),
    db: z.object({ hosts: z.array(z.string()), user: z.string().optional() }),
  }),
  rules: [{ key: 'port', validator: (port: number) => port > 0 }],
});

exactly<number>()(store.get('port'), true);
exactly<readonly string[]>()(store.get('db.hosts'), true);
exactly<string | undefined>()(store.get('db.hosts.0'), true);
exactly<string>()(store.get('db.user', 'root'), true);
exactly<unknown>()(createStore({ name: 't' }).get('any.path'), true);
store.watch('db.user', (user) => exactly<string | undefined>()(user, true));
store.on('change', ({ config }, _, paths) => [
  exactly<number>()(config.port, true),
  exactly<string[]>()(paths, true),
]);
void store.set('db.hosts', ['a']);

// @ts-expect-error a misspelt path
store.get('db.usr');
// @ts-expect-error a value of the wrong type
void store.set('port', '80');
// @ts-expect-error a snapshot is frozen
store.getAll().db.hosts.push('x');
// @ts-expect-error no such event
store.on('changed', () => undefined);
