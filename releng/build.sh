# shellcheck shell=sh
# Sourced by ./herring and the scripts in releng, with $root set to the top of the checkout.
: "${root:?}"
product=$root/releng/org.herring.product/target/products/herring/linux/gtk/x86_64
# shellcheck disable=SC2034
repository=$root/releng/org.herring.product/target/repository

# By content, since a checkout or a copy changes the times of files. Tests and build output do not count.
sources_checksum() {
  (cd "$root" && find pom.xml LICENSE .mvn bundles examples features releng/org.herring.product targetplatform \
    \( -name target -o -name src-gen -o -name src_test -o -name lib -o -name model -o -name '*-results' \
    -o -name '.?*' ! -name .mvn -o -name pom.tycho \) -prune -o -type f -exec cksum {} + | LC_ALL=C sort | cksum)
}

is_built() {
  [ -f "$product/sources.cksum" ] && [ "$(cat "$product/sources.cksum")" = "$(sources_checksum)" ]
}

# Lets one build run at a time. The lock lasts until the shell that takes it ends.
lock_build() {
  exec 9<"$root/pom.xml"
  flock 9
}

# Builds from scratch, and marks the product as that of these sources. The arguments go to Maven.
build() {
  checksum=$(sources_checksum)
  (cd "$root" && ./mvnw --batch-mode --no-transfer-progress clean verify "$@" </dev/null 9<&-) &&
    echo "$checksum" >"$product/sources.cksum"
}

# Builds the product alone if the sources have changed, and shows Maven's output only if that fails.
build_if_changed() {
  is_built || (
    lock_build
    is_built && exit
    echo "herring: building. It takes a minute, and a few more the first time, for the libraries." >&2
    log=$(mktemp)
    if ! build -Dproduct.only >"$log" 2>&1; then
      grep -v '^\[INFO\]' "$log" | tail -n 30 >&2
      echo "herring: error: The build failed. Its log is $log" >&2
      exit 1
    fi
    rm "$log"
  )
}

# Makes a new folder of the product with its manual, and without what only the build needs.
copy_product() {
  cp -a "$product" "$1"
  cp -R "$root/README.md" "$root/docs" "$root/editors" "$1"
  (cd "$1" && rm -rf p2 features artifacts.xml sources.cksum editors/vscode/node_modules)
  # The IDE and the command line have the same 30 MB of OpenBLAS.
  ln -f "$1"/lib/openblas*.jar "$1"/plugins/org.herring.numerics_*/lib/
}

# Runs the tests of the whole product that a pattern names, without building the product. Further arguments go to Maven.
run_tests() {
  pattern=$1
  shift
  lock_build
  (cd "$root" && ./mvnw --batch-mode --no-transfer-progress verify -pl tests/org.herring.tests -am -Dtest="$pattern" \
    -Dsurefire.failIfNoSpecifiedTests=false "$@" </dev/null 9<&-)
}
