name: grindgate
on:
  pull_request:
  merge_group:
  push:
    branches: [main]
permissions:
  contents: read
jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/grindgate@v1
        with:
          shard: ${{ matrix.shard }}/4
          out: ${{ runner.temp }}/grindgate
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: shard-${{ matrix.shard }}
          path: ${{ runner.temp }}/grindgate/shard.json
  grindgate:
    needs: shard
    # A job that is skipped counts as a passed check, so this one must run when a shard fails.
    if: ${{ always() }}
    runs-on: ubuntu-latest
    permissions:
      pull-requests: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: shard-*
          path: ${{ runner.temp }}/shards
      - uses: OWNER/grindgate@v1
        with:
          mode: merge
          from: ${{ runner.temp }}/shards
