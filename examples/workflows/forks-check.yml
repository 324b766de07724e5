name: grindgate
on:
  pull_request:
  merge_group:
  push:
    branches: [main]
permissions:
  contents: read
  pull-requests: write
jobs:
  grindgate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: OWNER/grindgate@v1
        with:
          out: ${{ runner.temp }}/grindgate
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: grindgate
          path: ${{ runner.temp }}/grindgate
