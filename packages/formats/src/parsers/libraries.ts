// Each is loaded when a file of its format is first met.
export const loadDotenv = (): typeof import('dotenv') => require('dotenv');
export const loadIni = (): typeof import('ini') => require('ini');
export const loadJson5 = (): typeof import('json5') => require('json5');
export const loadToml = (): typeof import('smol-toml') => require('smol-toml');
export const loadYaml = (): typeof import('yaml') => require('yaml');
