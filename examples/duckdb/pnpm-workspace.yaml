# This folder is a workspace of its own, so that `npm start` and `npm test` do not install DuckDB.
packages: []
