# With changesets pending, opens or renews the version pull request. With none, as after its merge, publishes.
# npm knows a trusted publisher by the name of this file and by the environment of the last job.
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
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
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
    permissions:
      contents: read
    uses: ./.github/workflows/ci.yml

  publish:
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 20
    environment: npm
    permissions:
      contents: write # A tag for each version.
      id-token: write # Trusted publishing.
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0 # The tags, and the commits that earlier runs published.
      - uses: actions/setup-node@v6
        with:
          node-version: 24 # Trusted publishing needs npm 11.5.1 or later.
          package-manager-cache: false
          # For a private registry only. Without the variable, npm gets no token and uses the job's identity.
          registry-url: ${{ vars.NPM_REGISTRY }}
          scope: '@sf'
      - run: npm run build
      - run: npm run release:publish
        env:
          NODE_AUTH_TOKEN: ${{ secrets.NPM_TOKEN }}
      - name: Push the tags, also of a publish that failed halfway
        if: ${{ !cancelled() }}
        run: git push origin --tags
