/** What is left after a collection. The flag is set only for this moment, since V8 refuses bytecode from other flags. */
exports.heapMb = () => {
  const { setFlagsFromString } = require('node:v8');
  setFlagsFromString('--expose-gc');
  require('node:vm').runInNewContext('gc')();
  setFlagsFromString('--no-expose-gc');
  return process.memoryUsage().heapUsed / 2 ** 20;
};
