# Runs this pull request's build of the action on docs/sample. The job's summary shows the comment that it would post.
name: Sample
on: pull_request
permissions:
  contents: read

jobs:
  sample:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 5
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
        with:
          ref: ${{ github.event.pull_request.head.sha }}
          persist-credentials: false

      # The action compares a merge of this pull request's head with the merge's first parent.
      - name: Commit the sample in the shape of GitHub's test merge
        run: |
          node --input-type=module --eval 'import { commitSample } from "./scripts/sample.js"; commitSample("sample")'
          cd sample
          git fetch --quiet --depth=1 .. HEAD
          merge=$(git -c user.name=sample -c user.email=sample@example.com \
            commit-tree -m merge -p HEAD~ -p FETCH_HEAD 'HEAD^{tree}')
          git reset --soft "$merge"

      - id: action
        uses: ./
        continue-on-error: true
        with:
          working-directory: sample
          comment: never

      - name: The sample's one broken rule failed the step
        env:
          OUTCOME: ${{ steps.action.outcome }}
          ERRORS: ${{ steps.action.outputs.errors }}
          REPORT: ${{ steps.action.outputs.report }}
        run: |
          test "$OUTCOME" = failure
          test "$ERRORS" = 1
          grep --quiet core-stays-out-of-web "$REPORT"
