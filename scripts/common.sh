# Shared by the scripts and .ci/run. Everything here writes to standard error only.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build_dir=$root/build

# Debian's and Ubuntu's names.
build_packages=(
  g++ cmake ninja-build pkg-config python3-glad python3-numpy
  libegl-dev libgl-dev libopengl-dev libegl-mesa0 libglx-mesa0 libgl1-mesa-dri
  libglfw3-dev libglm-dev libimgui-dev libstb-dev libtinyobjloader-dev fonts-dejavu-core
  libcli11-dev nlohmann-json3-dev libfmt-dev libpng-dev libzip-dev libfast-float-dev libmeshoptimizer-dev
  libtomlplusplus-dev libeigen3-dev libnanoflann-dev libutfcpp-dev libopenexr-dev libassimp-dev libtinygltf-dev
)
test_packages=(libgtest-dev libgmock-dev libbenchmark-dev xvfb xauth xdotool mesa-vulkan-drivers)
lint_packages=(git clang-format clang-tidy glslang-tools)

say() { echo "ringlet: $*" >&2; }
fail() { say "$@"; exit 1; }
have() { command -v "$1" >/dev/null; }
uses_apt() { have apt-get && have dpkg-query; }

# install_missing PACKAGE...: with no apt, only remembers them, to be listed if the build fails.
install_missing() {
  needed=("$@")
  uses_apt || return 0

  local package missing=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null) == *"ok installed"* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0

  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
  say "installing with apt-get: ${missing[*]}"
  if ((EUID != 0)); then
    have sudo || fail "that needs root, and there is no sudo. As root, run: apt-get install ${missing[*]}"
    apt=(sudo "${apt[@]}")
  fi
  # A fresh machine has no package lists, or stale ones. One broken source need not stop the rest.
  "${apt[@]}" update >&2 </dev/null || true
  "${apt[@]}" install -y --no-install-recommends "${missing[@]}" >&2 </dev/null || fail "could not install: ${missing[*]}"
}

# make_venv FOLDER REQUIREMENT...: a virtual environment with these from PyPI, unless the folder has one already.
make_venv() {
  [[ $(cat "$1/requirements" 2>/dev/null) == "$*" ]] && "$1/bin/python" -c '' 2>/dev/null && return
  python3 -m venv --clear "$1"
  "$1/bin/pip" install --quiet --disable-pip-version-check "${@:2}" >&2
  echo "$*" >"$1/requirements"
}

cannot_configure() {
  uses_apt || say "this system has no apt. Install its equivalents of these Debian packages: ${needed[*]}"
  fail "$1"
}

# configure OPTION=VALUE...: runs CMake, unless the build folder already has these options.
configure() {
  local cache=$build_dir/CMakeCache.txt option current=true
  [[ -f $build_dir/build.ninja || -f $build_dir/Makefile ]] || current=false
  # The cache holds absolute paths, so it is useless once the checkout has been moved or copied.
  if [[ -f $cache && ! $(sed -n 's/^CMAKE_HOME_DIRECTORY:INTERNAL=//p' "$cache") -ef $root ]]; then
    rm -rf "$cache" "$build_dir/CMakeFiles"
  fi
  for option in "$@"; do
    grep -qsx "${option%%=*}:[A-Z]*=${option#*=}" "$cache" || current=false
  done
  $current && return 0

  have cmake || cannot_configure "CMake is not installed"
  local generator=()
  [[ ! -f $cache ]] && have ninja && generator=(-G Ninja)
  cmake -S "$root" -B "$build_dir" "${generator[@]}" --log-level=WARNING "${@/#/-D}" >&2 </dev/null ||
    cannot_configure "CMake could not configure the build"
}

# build TARGET...
build() {
  cmake --build "$build_dir" --target "$@" --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" >&2 </dev/null ||
    fail "the build failed"
}
