# Sourced by .ci/ports: other systems' compilers and libraries, unpacked under $work. Each is fetched once.
# shellcheck shell=bash disable=SC2154

# once NAME COMMAND...: runs the command in a fresh $work/NAME unless it has succeeded before. Shows its output on failure.
once() {
  local folder=$work/$1; shift
  [ ! -f "$folder/.complete" ] || return 0
  rm -rf "$folder" && mkdir -p "$folder"
  (cd "$folder"; "$@"; touch .complete) >"$folder.log" 2>&1 &
  wait $! || { tail -n 30 "$folder.log" >&2; echo "Could not prepare $folder." >&2; return 1; }
}

patiently() { "$@" || { sleep 5; "$@"; } || { sleep 20; "$@"; }; }

# from_debian TYPE SUITE ARCHITECTURE COMMAND...: apt-get on the machine's own mirror, with a private state.
from_debian() {
  local type=$1 suite=$2 architecture=$3; shift 3
  local state=$work/apt/$type-$suite-$architecture mirror
  # shellcheck disable=SC2016 # apt expands the field
  mirror=$(apt-get indextargets --no-release-info --format '$(RELEASE) $(COMPONENT) $(REPO_URI)' |
    awk -v own="$own_suite" '($1 == own || $1 ~ /^(old)*stable$/) && $2 == "main" && !found { found = $3 } END { print found }')
  [ -n "$mirror" ] || { echo "apt has no source for Debian's $own_suite." >&2; return 1; }
  mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
  echo "$type [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main" >"$state/sources.list"
  local apt=(apt-get -q -o "Dir::Etc::SourceList=$state/sources.list" -o Dir::Etc::SourceParts=- -o "Dir::State::Lists=$state/lists"
    -o Dir::State::Status=/dev/null -o "Dir::Cache=$state/cache" -o "APT::Architecture=$architecture"
    -o "APT::Architectures=$architecture" -o Acquire::Languages=none -o Acquire::Retries=3)
  patiently "${apt[@]}" update --error-on=any
  patiently "${apt[@]}" "$@"
}

# unpack SUITE ARCHITECTURE PACKAGE...
unpack() {
  from_debian deb "$1" "$2" download "${@:3}"
  for archive in *.deb; do dpkg-deb --extract "$archive" . && rm "$archive"; done
}

# Zig carries Clang 19, libc++ 19, and the system headers of macOS and Windows.
fetch_zig() { once zig patiently python3 -m pip install --quiet --no-compile --no-deps --target . ziglang==0.14.1; }

# Only the headers that planarc needs, so that the rest of /usr/include stays out of another system's build.
link_headers() {
  mkdir -p "$work/headers"
  ln -sf "/usr/include/$(g++ -print-multiarch)/gmp.h" /usr/include/{gmpxx.h,mpfr.h,boost,catch2,CLI,oneapi,pugi{xml,config}.hpp} "$work/headers"
}

# A CMake package of pugixml's source, which suits any compiler.
fetch_pugixml() {
  from_debian deb-src "$own_suite" amd64 source --download-only pugixml
  tar -xf pugixml_*.orig.tar.?z --strip-components=1
  echo 'set(PACKAGE_VERSION_COMPATIBLE TRUE)' >pugixml-config-version.cmake
  cat >pugixml-config.cmake <<END
add_library(pugixml STATIC $PWD/src/pugixml.cpp)
target_include_directories(pugixml SYSTEM PUBLIC $PWD/src)
target_compile_options(pugixml PRIVATE -O0 -w)
add_library(pugixml::pugixml ALIAS pugixml)
END
}

# Debian's package would put all of /usr/include on the path.
describe_cli11() {
  ln -s /usr/include/CLI .
  cat >cli11-config.cmake <<END
add_library(CLI11::CLI11 INTERFACE IMPORTED)
target_include_directories(CLI11::CLI11 INTERFACE $PWD)
END
}

build_gmp_for_windows() {
  local configure=(./configure --host=x86_64-w64-mingw32 --prefix="$PWD" --disable-shared --disable-dependency-tracking CFLAGS=-O0 CXXFLAGS=-O0)
  from_debian deb-src "$own_suite" amd64 source --download-only gmp mpfr4
  mkdir gmp mpfr
  tar -xf gmp_*.orig.tar.?z --strip-components=1 -C gmp
  tar -xf mpfr4_*.orig.tar.?z --strip-components=1 -C mpfr
  mkdir -p gmp/doc && echo 'all install:' >gmp/doc/Makefile.in # Debian leaves the manual out
  (cd gmp && "${configure[@]}" --enable-cxx --disable-assembly && make -j "$jobs" install)
  (cd mpfr && "${configure[@]}" --with-gmp="$PWD/.." && make -j "$jobs" -C src install)
}
