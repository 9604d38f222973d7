#!/usr/bin/env bash
# Builds, serves, tests, measures and packs Lattice Trains.
set -euo pipefail
cd "$(dirname "$0")"

usage() {
  cat <<'USAGE'
Usage: ./build.sh [TASK]

  (nothing)          write the static site to dist/
  serve [PORT]       build the site, serve it on loopback and print its URL
  test               lint, then run the unit, property and browser tests
  lint               only lint
  bench [SECTION…]   measure the solver and the page; -help lists the sections and flags
  release [VERSION]  write the zipped site, the single-file page and the commands to release/
  api                take today's exported Go names as the baseline that lint guards
  demo               record the README's animated image
USAGE
}

# The site and the releases are compiled like this, so the lint and the tests can share their cache.
export CGO_ENABLED=0 GOFLAGS="-trimpath ${GOFLAGS:-}"

typescript_version=7.1.2
axe_version=4.14.1

have() { command -v "$1" >/dev/null; }

have_browser() {
  [[ -n ${CHROME:-} || -d "/Applications/Google Chrome.app" ]] ||
    have chromium-headless-shell || have chromium || have chromium-browser || have google-chrome
}

# Debian's headless shell is quicker than the whole browser, both to install and to test with.
browser_package() {
  if grep -qsx ID=debian /etc/os-release; then echo chromium-headless-shell; else echo chromium; fi
}

# need installs the named programs, whose Debian packages have the same names.
need() {
  local missing=() program as_root=()
  for program in "$@"; do
    if [[ $program == chromium ]]; then
      have_browser || missing+=("$(browser_package)")
    else
      have "$program" || missing+=("$program")
    fi
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || as_root=(sudo -n)
  if have apt-get && "${as_root[@]}" true 2>/dev/null; then
    echo "Installing ${missing[*]}…" >&2
    "${as_root[@]}" apt-get update -qq &&
      "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null &&
      return 0
  fi
  echo "Please install: ${missing[*]}" >&2
  echo "On Debian: sudo apt-get install ${missing[*]}" >&2
  echo "For a Chrome or Chromium that is not on the PATH, set CHROME to its file." >&2
  exit 1
}

need_script_tools() {
  local stamp=".tools/typescript-$typescript_version-axe-$axe_version"
  [[ -e $stamp ]] && return 0
  need npm
  npm install --silent --no-audit --no-fund --prefix .tools "typescript@$typescript_version" "axe-core@$axe_version"
  touch "$stamp"
}

lint_go() {
  local unformatted staticcheck
  local -x GOGC=400 # on a cold cache, compiling is most of the time
  unformatted=$(gofmt -l assets cmd game internal network sim solver tools web)
  if [[ -n $unformatted ]]; then
    printf 'Run gofmt -w on:\n%s\n' "$unformatted" >&2
    exit 1
  fi
  staticcheck=$(go tool -n staticcheck)
  go vet work # both modules of go.work
  "$staticcheck" work
  GOOS=js GOARCH=wasm go vet work
  GOOS=js GOARCH=wasm "$staticcheck" work
}

# baseline names the file that holds a public package's exported names as last released.
baseline() { echo "tools/api/${1##*/}.export"; }

public_packages() { go list ./network/... ./sim/... ./solver/... | grep -v /internal/; }

renew_api() {
  local package
  for package in $(public_packages); do
    go tool apidiff -w "$(baseline "$package")" "$package"
  done
}

# Each baseline's first row is the path of its package, so a package that is gone fails too.
lint_api() {
  local file broken
  for file in tools/api/*.export; do
    broken=$(go tool apidiff -incompatible "$file" "$(head -n 1 "$file")")
    if [[ -n $broken ]]; then
      printf 'These changes break programs written against %s:\n%s\n' "$file" "$broken" >&2
      exit 1
    fi
  done
}

# lint installs some programs while it checks the Go code, which needs none of them.
lint() {
  (
    need shellcheck "$@"
    need_script_tools
  ) &
  local installing=$!
  lint_go
  lint_api
  wait "$installing"
  shellcheck build.sh .ci/run
  .tools/node_modules/.bin/tsc --checkJs --project web/js
}

bench() {
  local sections=() section page=$(($# == 0))
  for section in "$@"; do
    if [[ $section == page ]]; then page=1; else sections+=("$section"); fi
  done
  if (($# == 0 || ${#sections[@]})); then
    [[ ${1:-} == -h* || ${1:-} == --help ]] || need cadical cliquer z3 chromium
    go run ./tools/bench ${sections[@]+"${sections[@]}"}
  fi
  if ((page)); then
    need chromium
    go run ./tools/pagebench
  fi
}

task=${1:-build}
(($#)) && shift
if [[ $task != help && $task != -* ]] && ! have go; then
  echo "Please install Go 1.26 or later." >&2
  exit 1
fi
case $task in
  build | serve) exec go run ./tools/site "$task" "$@" ;;
  release) go run ./tools/site release "${1:-$(git describe --tags --always --dirty 2>/dev/null || echo unknown)}" ;;
  lint) lint ;;
  api) renew_api ;;
  test)
    lint chromium cadical cliquer z3
    # With CI set, a test that lacks a tool fails instead of skipping.
    # The browser tests build the site themselves, which Go's test cache cannot see.
    # They take longest, so they start first. Lint has already run vet.
    CI=true RAPID_SEED=${RAPID_SEED:-1} go test -count=1 -vet=off -timeout=30m ./tools/e2e work
    ;;
  bench) bench "$@" ;;
  demo)
    need chromium
    go run ./tools/demo
    ;;
  help | -h | --help) usage ;;
  *)
    usage >&2
    exit 2
    ;;
esac
