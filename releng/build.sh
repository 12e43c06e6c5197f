# shellcheck shell=sh
# Sourced by ./herring and releng/test, with $root set to the top of the checkout.
: "${root:?}"
product=$root/releng/org.herring.product/target/products/herring/linux/gtk/x86_64

# By content, since a checkout or a copy changes the times of files. Tests and build output do not count.
sources_checksum() {
  (cd "$root" && find pom.xml .mvn bundles examples features releng/org.herring.product targetplatform \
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
