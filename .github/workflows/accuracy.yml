# Measures the committed build on today's gems and histories. Compare the job summaries with docs/accuracy.md.
name: Accuracy
on:
  schedule:
    - cron: "23 5 * * 1"
  workflow_dispatch:
permissions:
  contents: read
defaults:
  run:
    # This turns on pipefail, so that a script which crashes fails its step.
    shell: bash

jobs:
  gems:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - uses: ruby/setup-ruby@v1
        with:
          ruby-version: ruby
      - run: npm ci
      - run: npm run --silent accuracy:gems -- --list | xargs gem install --no-document
      - run: npm run --silent accuracy:gems | sed 's/^/    /' | tee "$GITHUB_STEP_SUMMARY"

  history:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    strategy:
      fail-fast: false
      matrix:
        repository: [rails/rails, chef/chef, rubygems/rubygems, redmine/redmine, rack/rack]
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/checkout@v5
        with:
          repository: ${{ matrix.repository }}
          path: measured
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - run: npm run --silent accuracy:history -- measured | sed 's/^/    /' | tee "$GITHUB_STEP_SUMMARY"
