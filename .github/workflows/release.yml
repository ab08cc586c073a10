name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  checks:
    uses: ./.github/workflows/checks.yml

  release:
    needs: checks
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      # For npm's trusted publishing, which needs no stored token.
      id-token: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: pnpm/action-setup@v6
      # pnpm publishes through npm, and trusted publishing needs npm 11.5.1, which Node 24 has.
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: pnpm install --frozen-lockfile
      # With changesets pending, this opens a pull request of new versions. Once that is merged, it publishes.
      # Version 2 of the action needs Changesets 3, which does not run on Node 20.
      - uses: changesets/action@v1
        with:
          version: pnpm run release:version
          publish: pnpm run release:publish
          title: Release new versions
          commit: Release new versions
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
