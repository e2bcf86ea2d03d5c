packages:
  - packages/*
  - examples/*
  - test
  - test/real-tools
  - test/real-tools/newest
  - bench
  - tooling

# Examples install published presets for their values alone, not the tools those presets configure.
autoInstallPeers: false
peerDependencyRules:
  ignoreMissing:
    - eslint
    - eslint-plugin-import
    - eslint-plugin-n
    - eslint-plugin-promise
  allowAny:
    - eslint

# Optional peers of the root package, so that the built command finds them in a checkout.
publicHoistPattern:
  - libsql
  - '@modelcontextprotocol/sdk'
