# Publishing the release v1.2.3 moves the tag v1, which users' workflows follow, once the release passes CI.
name: Release
on:
  release:
    types: [released]
permissions:
  contents: read
concurrency: release

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  major-tag:
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - name: Move the major tag
        env:
          TAG: ${{ github.event.release.tag_name }}
        run: |
          version=$(node --print 'require("./package.json").version')
          if [ "$TAG" != "v$version" ]; then
            echo "::error::The release is $TAG, but package.json says $version."
            exit 1
          fi
          major=${TAG%%.*}
          newest=$(git ls-remote --tags --refs origin "$major.*" | grep -Eo 'v[0-9]+\.[0-9]+\.[0-9]+$' | sort -V | tail -n 1)
          if [ "$TAG" = "$newest" ]; then
            git push --force origin "HEAD:refs/tags/$major"
          else
            echo "::notice::$major stays where it is, since $TAG is not its newest version."
          fi
