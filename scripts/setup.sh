#!/usr/bin/env bash
# Installs what is missing for a purpose, then runs the command that follows, if any.
#   scripts/setup.sh demo|unit|lint|test|extended|bench [COMMAND...]
set -euo pipefail
cd "$(dirname "$0")/.."
purpose=$1
shift

# apt_install NEED...: each is a program or a header, a colon, and the Debian package that has it.
apt_install() {
  local need packages=() sudo=()
  for need; do
    command -v "${need%%:*}" >/dev/null || [ -e "${need%%:*}" ] || packages+=("${need#*:}")
  done
  [ ${#packages[@]} -gt 0 ] || return 0
  if ! command -v apt-get >/dev/null; then
    echo "Install your distribution's counterparts of these Debian packages: ${packages[*]}" >&2
    exit 2
  fi
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  echo "Installing ${packages[*]}"
  "${sudo[@]}" apt-get update -qq || true
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}" >/dev/null
}

# conda_environment FOLDER PROGRAM PACKAGE...
conda_environment() {
  local folder=$PWD/.tools/$1 program=$2 conda
  shift 2
  [ ! -x "$folder/bin/$program" ] || return 0
  if ! conda=$(command -v micromamba || command -v mamba || command -v conda); then
    echo "The extended tests take $* from conda-forge. Install micromamba, mamba or conda, and run this again." >&2
    exit 2
  fi
  echo "Installing $*"
  "$conda" create -q -y -p "$folder" --override-channels -c conda-forge "$@" >/dev/null
}

# install_sources NAME: the benchmark's real projects. cJSON also holds Unity, which has no package of its own.
install_sources() (
  target=$PWD/.tools/$1
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
  cd "$work"
  mkdir -p lists/partial
  echo "Installing the sources of $1"
  # shellcheck disable=SC2016,SC1091
  apt-get indextargets --no-release-info --format 'deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)' 'Identifier: Packages' |
    grep -E " $(. /etc/os-release && echo "$VERSION_CODENAME") (main|universe)$" | sort -u >sources.list
  apt=(apt-get -qq -o "Dir::Etc::sourcelist=$work/sources.list" -o Dir::Etc::sourceparts=- -o "Dir::State::lists=$work/lists" -o "Dir::Cache=$work")
  "${apt[@]}" update 2>/dev/null
  "${apt[@]}" source --download-only "$1" 2>log || { cat log >&2 && exit 2; }
  mkdir unpacked
  tar -xf "$1"_*.orig.tar.*[z2] -C unpacked
  mkdir -p "$(dirname "$target")"
  cp -R unpacked/*/ "$target"
)

rust_is_at_least() {
  local minor
  minor=$(rustc --version 2>/dev/null | cut -d. -f2) || minor=0
  [ "$minor" -ge "$1" ]
}

install_rust() {
  # Debian 12's `cargo` package is too old. Its `cargo-web` is the same program in a current version.
  if grep -qx VERSION_CODENAME=bookworm /etc/os-release; then apt_install cargo:cargo-web; else apt_install cargo:cargo; fi
  if ! rust_is_at_least 75; then
    echo "The tests need Rust 1.75 or later. Run 'rustup update', or on Debian 12 'sudo apt-get install cargo-web'." >&2
    exit 2
  fi
}

for_demo() {
  apt_install git:git gcc:gcc /usr/include/stdio.h:libc6-dev make:make valgrind:valgrind
}

for_unit() {
  [ node_modules/.package-lock.json -nt package-lock.json ] || npm ci --no-audit --no-fund
}

for_lint() {
  for_unit
  # Debian's gcc for arm64 cannot be installed beside gcc-multilib, so clang compiles for it.
  apt_install git:git gcc:gcc /usr/include/stdio.h:libc6-dev clang:clang clang-format-14:clang-format-14 \
    shellcheck:shellcheck /usr/aarch64-linux-gnu/include/stdio.h:libc6-dev-arm64-cross
}

for_test() {
  for_demo
  for_unit
  apt_install g++:g++ gdb:gdb gprof:binutils clang:clang cmake:cmake meson:meson ninja:ninja-build autoconf:autoconf \
    automake:automake libtoolize:libtool ccache:ccache pkg-config:pkg-config /usr/bin/time:time \
    /usr/include/cmocka.h:libcmocka-dev /usr/include/check.h:check /usr/include/gtest/gtest.h:libgtest-dev \
    /usr/include/catch2:catch2 git-lfs:git-lfs bats:bats python3:python3 musl-gcc:musl-tools \
    /usr/include/jemalloc:libjemalloc-dev /usr/include/glib-2.0:libglib2.0-dev /usr/include/gc.h:libgc-dev \
    /usr/include/gperftools:libgoogle-perftools-dev /usr/include/criterion:libcriterion-dev script:bsdutils \
    "/usr/lib/gcc/x86_64-linux-gnu/$(gcc -dumpversion)/32:gcc-multilib"
  install_rust
  [ -f .tools/cjson/cJSON.c ] || install_sources cjson
}

for_bench() {
  for_test
  apt_install /usr/share/aclocal/ax_compare_version.m4:autoconf-archive
  [ -f .tools/jansson/CMakeLists.txt ] || install_sources jansson
  [ -f .tools/libdatrie/configure.ac ] || install_sources libdatrie
}

for_extended() {
  for_test
  apt_install bwrap:bubblewrap
  command -v google-chrome >/dev/null || apt_install chromium:chromium
  for version in 3.18.1 3.23.0 3.26.0 3.27.1; do conda_environment "valgrind-$version" valgrind "valgrind=$version"; done
  conda_environment meson meson meson=1.12.0
  conda_environment ccache ccache ccache=4.14
  conda_environment node actionlint nodejs=24 actionlint
  # Gungraun needs a newer Rust than most distributions have.
  if ! rust_is_at_least 90; then
    conda_environment rust cargo rust
    PATH=$PWD/.tools/rust/bin:$PATH
  fi
}

"for_$purpose"
PATH=$PWD/node_modules/.bin:$PATH
[ $# -eq 0 ] || exec "$@"
