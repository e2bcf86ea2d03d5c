packages:
  - packages/*
  - examples/*
  - test
  - test/real-tools
  - tooling

# Examples install published presets for their values alone, not the tools those presets configure.
autoInstallPeers: false
peerDependencyRules:
  ignoreMissing:
    - eslint
    - eslint-plugin-import
  allowAny:
    - eslint
