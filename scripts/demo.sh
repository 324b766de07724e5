#!/usr/bin/env bash
# Plays an example's pull request in a temporary repository: scripts/demo.sh [EXAMPLE] [FLAG...]
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
example=${1:-list}
[ $# -eq 0 ] || shift
if [ ! -f "$root/examples/$example/pull-request.patch" ]; then
  echo "There is no example \"$example\". examples/README.md lists them." >&2
  exit 2
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp -R "$root/examples/$example/." "$work"
cd "$work"
commit() { git add -A && git -c user.name=demo -c user.email=demo@example.invalid -c commit.gpgsign=false commit -qm "$1"; }
git init -q -b main
commit 'The project'
git checkout -qb pull-request
git apply pull-request.patch
commit 'The pull request'

echo "The pull request:"
cat pull-request.patch
echo
status=0
node "$root/dist/cli/index.js" check "$@" || status=$?
echo "grindgate check ended with exit status $status."
# A block is what the demo is there to show.
[ "$status" -le 1 ]
