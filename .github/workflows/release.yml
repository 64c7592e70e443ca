# With changesets pending, opens or renews the version pull request. With none, as after its merge, publishes.
name: Release

on:
  push:
    branches: [main]

permissions: {}

concurrency: release

jobs:
  version:
    runs-on: ubuntu-latest
    permissions:
      contents: write # The branch of the pull request.
      pull-requests: write
    outputs:
      pending: ${{ steps.changesets.outputs.hasChangesets }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npx --yes pnpm@10.34.10 install --frozen-lockfile
      - id: changesets
        uses: changesets/action@v1
        with:
          version: npm run release:version
          title: Version the packages
          commit: Version the packages
        env:
          GITHUB_TOKEN: ${{ github.token }}

  check:
    needs: version
    if: needs.version.outputs.pending == 'false'
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm test

  publish:
    needs: check
    runs-on: ubuntu-latest
    environment: npm
    permissions:
      contents: write # A tag for each version.
      id-token: write # Provenance.
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm run build
      - name: Publish
        run: |
          host=$(npm config get registry | sed 's|^https\?:||')
          npm config set "${host}:_authToken" '${NPM_TOKEN}'
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          npm run release:publish
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
          NPM_CONFIG_PROVENANCE: 'true'
      - run: git push --tags
