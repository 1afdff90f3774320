#!/usr/bin/env bash
# Builds and checks the lab, installing what it needs. Go and Node must be there already.
set -euo pipefail
cd "$(dirname "$0")"

usage="usage: ./build.sh [site | check | test [go | unit | api | package | browser] | lint | bench [NAME...] | format]"
golangci_version=v2.15.0
PATH="$PWD/node_modules/.bin:$PWD/.cache/bin:$PATH"

fail() {
  echo "build.sh: $*" >&2
  exit 1
}

install_packages() {
  command -v go >/dev/null || fail "Go 1.26 or later is needed, and go is not on PATH"
  command -v npm >/dev/null || fail "Node 20 or later is needed, and npm is not on PATH"
  [ "$(node -p 'parseInt(process.versions.node)')" -ge 20 ] || fail "Node 20 or later is needed; this is $(node -v)"
  if ! cmp -s package-lock.json node_modules/.installed-from; then
    echo "Installing the npm packages…"
    npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error
    cp package-lock.json node_modules/.installed-from
  fi
}

install_linter() {
  if ! golangci-lint version 2>/dev/null | grep -qF "version ${golangci_version#v} "; then
    echo "Building golangci-lint, once…"
    GOBIN="$PWD/.cache/bin" go install "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$golangci_version"
  fi
}

# install_debian PACKAGE VARIABLE
install_debian() {
  local as_root=()
  command -v apt-get >/dev/null || fail "no $1 found; install it, or set $2 to its path"
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  echo "Installing $1…"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$1" >/dev/null
}

# find_browser VARIABLE PACKAGE COMMAND... exports the browser's path, installing Debian's if there is none.
find_browser() {
  local variable=$1 package=$2 command
  shift 2
  for command in "${!variable:-}" "$@"; do
    if command -v "$command" >/dev/null; then
      export "$variable=$(command -v "$command")"
      return
    fi
  done
  install_debian "$package" "$variable"
  export "$variable=$(command -v "$package")"
}

find_chromium() {
  find_browser CHROMIUM chromium chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
}

# Node 20 does not run TypeScript.
run_typescript() {
  local script=".cache/$(basename "$(dirname "$1")").mjs"
  esbuild "$1" --bundle --platform=node --format=esm --packages=external --log-level=warning --outfile="$script"
  node "$script" "${@:2}"
}

site() {
  echo "Building dist/…"
  run_typescript web/build/main.ts
}

lint_web() {
  biome ci --error-on-warnings --colors=off .
  run_typescript web/lint/layers.ts
  tsc -p web
}

lint() {
  install_linter
  golangci-lint run ./... # which includes go vet
  GOOS=js GOARCH=wasm golangci-lint run --build-tags=simd --tests=false ./wasm/... ./core/...
  lint_web
}

# Tests that stand beside the page's code import TypeScript, which Node 20 does not run.
unit_tests() {
  rm -rf .cache/unit
  esbuild 'web/page/**/*.test.js' --bundle --platform=node --format=esm --packages=external --log-level=warning \
    --outdir=.cache/unit --entry-names='[name]' --out-extension:.js=.mjs
  node --test --test-reporter="$1" .cache/unit/*.mjs
}

# For the loop of editing: all that needs neither the site nor a browser, with fewer random cases.
check() {
  go vet ./...
  GOOS=js GOARCH=wasm go vet -tags=simd ./wasm/...
  lint_web
  unit_tests dot
  go test -short ./...
}

# The exported scripts are run by a Python that has NumPy.
find_python() {
  local python
  for python in "${PYTHON:-}" python3 /usr/bin/python3; do
    if "$python" -c "import numpy" 2>/dev/null; then
      export PYTHON=$python
      return
    fi
  done
  install_debian python3-numpy PYTHON
  export PYTHON=/usr/bin/python3
}

build_host() {
  esbuild web/support/host.ts --format=esm --log-level=warning --outfile=.cache/host.mjs
}

webkit_tests() {
  if [ "$(uname)" != Linux ]; then
    echo "The WebKit tests need WebKitGTK, and run on Linux only."
    return
  fi
  command -v WebKitWebDriver >/dev/null || install_debian webkit2gtk-driver PATH
  command -v xvfb-run >/dev/null || install_debian xvfb PATH
  command -v xauth >/dev/null || install_debian xauth PATH
  xvfb-run -a node --test --test-reporter=spec web/test/webkit/*.test.js
}

find_test_tools() {
  find_python
  command -v pdflatex >/dev/null || install_debian texlive-latex-base PATH
  find_chromium
  find_browser FIREFOX firefox-esr firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox
}

# together COMMAND... runs these commands of this script at once. Each one's output comes whole, and that of a failure last.
together() {
  rm -rf .cache/logs && mkdir -p .cache/logs
  printf '%s\0' "$@" | xargs -0 -n 1 -P $# bash -c \
    'log=".cache/logs/$0"; ./build.sh $0 >"$log" 2>&1 && cat "$log" && rm "$log"' ||
    { cat .cache/logs/*; fail "failed: $(ls -m .cache/logs)"; }
}

run_tests() {
  case "${1:-all}" in
    go) go test ./... ;;
    unit) unit_tests spec ;;
    # By default, V8 spends more on optimising the engine than a short process gains by it.
    api) node --wasm-tiering-budget=100000000 --test --test-concurrency=2 --test-reporter=spec web/test/api/*.test.js ;;
    package) build_host; node --test --test-reporter=spec web/test/package/*.test.js ;;
    browser) playwright test --config web/test/playwright.config.js; build_host; webkit_tests ;;
    all) together site lint "test unit"; together "test go" "test api" "test package"; run_tests browser ;;
    *) fail "$usage" ;;
  esac
}

case "${1:-site}" in
  site) install_packages; site ;;
  prepare) [ -x node_modules/.bin/esbuild ] || install_packages; site >&2 ;; # npm calls this, mid-install
  test) install_packages; find_test_tools; run_tests "${2:-}" ;;
  check) install_packages; check ;;
  lint) install_packages; lint ;;
  bench) install_packages; site; find_chromium; run_typescript web/bench/main.ts "${@:2}" ;;
  format) install_packages; gofmt -w ./*.go wasm core; biome check --write . ;;
  *) fail "$usage" ;;
esac
