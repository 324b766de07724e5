# Made by `npm run bundle` from src/config/settings/.
name: grindgate
description: Blocks pull requests that add leaks to C, C++ and Rust projects, and reports instruction counts.
branding:
  icon: shield
  color: green
inputs:
  working-directory:
    description: "The project's folder. Default: `.`."
    required: false
  build:
    description: "A shell command that builds the tests. Default: detected."
    required: false
  build-args:
    description: "Arguments for the detected build, such as Cargo features or CMake `-D` options. Default: none."
    required: false
  tests:
    description: "The tests to run, as globs or command lines, one per line. Default: detected."
    required: false
  exclude:
    description: "Test names or globs to leave out, one per line. `case:NAME` leaves out a single case. Default: none."
    required: false
  do-not-copy:
    description: "Paths or globs to leave out of the copy that is built, one per line, from the repository's root. Files in git are always copied. Default: none."
    required: false
  env:
    description: "Variables for every test, and for the build that sets them up, one `NAME=value` per line. Default: none."
    required: false
  timeout:
    description: "Seconds for one run of one test command. Default: `900`."
    required: false
  base:
    description: "The git ref to compare against, or `none`. Default: from the event; locally the merge base with the default branch."
    required: false
  baseline:
    description: "Compares against saved results in place of `base`. Default: none."
    required: false
  save-baseline:
    description: "Saves the head's results under this name, or to this `.json` path. Default: none."
    required: false
  cache:
    description: "Reuses the base's stored results, and the results of tests whose inputs have not changed. Default: `true`."
    required: false
  tools:
    description: "Any of `memcheck`, `callgrind`, `gprof`, `helgrind`, `drd`, `massif`, `dhat`, `asan`. Default: `memcheck,callgrind`."
    required: false
  cache-sim:
    description: "Also simulates caches and branch prediction, and estimates cycles. Default: `false`."
    required: false
  functions:
    description: "Counts instructions only inside these functions, one per line. `*` and `?` are wildcards. Default: whole tests."
    required: false
  benchmarks:
    description: "Runs a Cargo project's Gungraun benchmarks, if it has any. Default: `true`."
    required: false
  error-paths:
    description: "The faults to inject everywhere, and to block on: `disk-full`, `allocations`, `io`, or `all` three. `corpora` blocks on what fuzz corpora show, and `inputs` on what changed inputs do. `none` turns off all that goes beyond the tests' own runs. Default: changed code only, with warnings."
    required: false
  error-path-budget:
    description: "The most calls that are made to fail in each test. Those in changed code go first. Default: none."
    required: false
  valgrind:
    description: "The Valgrind binary. Default: from `PATH`."
    required: false
  valgrind-args:
    description: "Extra arguments, one tool per line, as in `memcheck: --redzone-size=64`. A line without a tool is memcheck's. Default: none."
    required: false
  fail-on:
    description: "Which new problems block: `leaks`, `fds`, `errors`, `tests`, `possible-leaks`, `reachable`, `revealed`, `unchecked`, or `none`. Default: `leaks,fds,errors,tests`."
    required: false
  test-code:
    description: "Globs of further files that are tests or their data. Put `!` before a glob of product code. Default: from evidence."
    required: false
  max-regression:
    description: "Blocks when a test case runs this many percent more instructions: `2`, `2.5` or `2%`. Default: report only."
    required: false
  min-regression:
    description: "A rise of fewer instructions than this never blocks, whatever its percentage. Default: `500`."
    required: false
  suppressions:
    description: "Valgrind suppression files, one per line, or the suppressions' own text. Default: none."
    required: false
  jobs:
    description: "How many runs are made at once. Default: the cores available."
    required: false
  shard:
    description: "Runs one share of the tests, such as `2/4`. Default: none."
    required: false
  runner:
    description: "A command that wraps every Valgrind call, such as `docker run`. Default: none."
    required: false
  runner-workspace:
    description: "The path at which `runner` mounts the copy of the project. Default: the same path."
    required: false
  runner-out:
    description: "The path at which `runner` mounts the folder for Valgrind's output. Default: the same path."
    required: false
  allow-aslr:
    description: "Tells `runner` and Gungraun to leave address space randomisation on. Default: `false`."
    required: false
  time-budget:
    description: "The longest that the whole check may take: seconds, or a time such as `20m`. What does not fit is named as unchecked. Default: none."
    required: false
  shortcuts:
    description: "The ways in which a check saves time: `all`, `none`, or any of `head-first`, `quick-start`, `fork`, `compile-once`. Default: `all`."
    required: false
  out:
    description: "Where the report files go. Default: a fresh temporary folder."
    required: false
  save-evidence:
    description: "Also writes `evidence.json` to `out`, for `grindgate replay`. It holds source text. Default: `false`."
    required: false
  fixes:
    description: "Looks for a fix for each new leak, and offers it if a rerun proves it. Default: `true`."
    required: false
  comment:
    description: "When the action comments: `always`, `on-change` or `never`. Default: `always`."
    required: false
  review:
    description: "Also comments on the lines of the diff that have new findings. Default: `true`."
    required: false
  comment-key:
    description: "Tells this step's comment from those of other steps and matrix jobs. Default: from the workflow, job, step and inputs."
    required: false
  mode:
    description: "`check`, `merge` to join shards, or `comment` to post a fork's report. Default: `check`."
    required: false
  from:
    description: "The folder of downloaded reports that `merge` and `comment` read. Default: `out`."
    required: false
  github-token:
    description: "Fetches the base and writes the comment. Default: the workflow's token."
    required: false
    default: ${{ github.token }}
outputs:
  verdict:
    description: "`pass`, `fail` or `error`."
  new-findings:
    description: How many findings are new and not ignored, warnings included.
  report-path:
    description: The path of report.json. The other report files are beside it.
runs:
  using: node24
  main: dist/action/index.js
