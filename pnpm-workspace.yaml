packages:
  - packages/*
  - tools/*
  - examples
  - docs

# Lets `npm test` and `npm start` work on a fresh clone.
verifyDepsBeforeRun: install

allowBuilds:
  '@parcel/watcher': false
  esbuild: false
  unrs-resolver: false
