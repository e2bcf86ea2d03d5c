export {
  locate,
  parse,
  parseIni,
  parseJson,
  parseJson5,
  parseToml,
  parseYaml,
  stringify,
  type DataFormat,
  type ParseOptions,
  type ParseWarning,
  type Position,
} from '@presetkit/formats';
