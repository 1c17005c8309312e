# shellcheck shell=bash
# The programs that only some checks, or the packing of a release, need. Where one is missing and cannot be
# installed, its steps are left out and named at the end; with CI=true that is an error instead.

LEFT_OUT=()

is_installed() {
  case $1 in
    chromium)
      CHROMIUM=${CHROMIUM:-$(first_program chromium chromium-browser google-chrome \
        '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome')}
      [ -n "$CHROMIUM" ] && export CHROMIUM
      ;;
    firefox)
      FIREFOX=${FIREFOX:-$(first_program firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox)}
      [ -n "$FIREFOX" ] && export FIREFOX
      ;;
    tikz) kpsewhich tikz.sty >/dev/null 2>&1 ;;
    beamer) kpsewhich beamer.cls >/dev/null 2>&1 ;;
    *) have "$1" ;;
  esac
}

first_program() {
  local program
  for program in "$@"; do command -v "$program" && break; done || true
}

debian_packages_of() {
  case $1 in
    chromedriver) echo chromium-driver ;;
    firefox) echo firefox-esr ;;
    WebKitWebDriver) echo webkit2gtk-driver ;;
    xvfb-run) echo xvfb xauth ;;
    pdflatex) echo texlive-latex-base ;;
    tikz) echo texlive-pictures ;;
    beamer) echo texlive-latex-recommended ;;
    pdftotext) echo poppler-utils ;;
    dot) echo graphviz ;;
    fstcompile) echo libfst-tools ;;
    xz) echo xz-utils ;;
    *) echo "$1" ;;
  esac
}

# can_run CHECK PROGRAM…
# Installs the programs if it can, and succeeds if all of them are there.
can_run() {
  local program packages missing=''
  for program in "${@:2}"; do
    is_installed "$program" && continue
    read -ra packages <<<"$(debian_packages_of "$program")"
    ! have apt-get || need_packages "${packages[@]}" || true
    is_installed "$program" || missing+="${missing:+, }$program (in Debian: ${packages[*]})"
  done
  [ -n "$missing" ] || return 0
  [ "${CI:-}" != true ] || die "$1 cannot run without $missing"
  LEFT_OUT+=("$1: install $missing")
  return 1
}

report_left_out() {
  [ ${#LEFT_OUT[@]} -gt 0 ] || return 0
  say "These steps did not run"
  printf '  %s\n' "${LEFT_OUT[@]}" >&2
}

need_chromium() { CI=true can_run "This command" chromium; }

# Runs a cargo command whose wasm tests run in headless Chromium.
with_wasm_test_runner() {
  local sandbox='' config="$PWD/target/webdriver.json"
  # Chromium will not start as root with its sandbox on.
  [ "$(id -u)" != 0 ] || sandbox=', "--no-sandbox"'
  mkdir -p target
  printf '{"goog:chromeOptions": {"binary": "%s", "args": ["--disable-background-networking"%s]}}\n' \
    "$CHROMIUM" "$sandbox" >"$config"
  CHROMEDRIVER=$(command -v chromedriver) WASM_BINDGEN_TEST_WEBDRIVER_JSON=$config \
    WASM_BINDGEN_TEST_TIMEOUT=120 CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER=wasm-bindgen-test-runner \
    with_wasm "$@"
}
