#!/bin/sh
# Runs the Maven that Tycho needs on a JDK 21 or later. Any installed Maven fetches it, once.
set -e
root=$(dirname "$(readlink -f "$0")")
. "$root/features/org.herring.feature/rootfiles/find-java.sh"
find_java javac
version=3.9.16
case ${XDG_CACHE_HOME:-} in /*) ;; *) unset XDG_CACHE_HOME ;; esac
cache="${XDG_CACHE_HOME:-$HOME/.cache}/herring-build"
if [ ! -x "$cache/apache-maven-$version/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "herring: building needs Maven, in any version. Install it with: sudo apt-get install maven" >&2
    exit 1
  fi
  mkdir -p "$cache"
  download=$(mktemp -d "$cache/download.XXXXXX")
  trap 'rm -rf "$download"' EXIT
  # From another folder, so that an old Maven does not read this project's .mvn/.
  (cd "$download" &&
    mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      -Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin -DoutputDirectory=. >&2 &&
    tar xzf "apache-maven-$version-bin.tar.gz" &&
    mv "apache-maven-$version" "$cache/")
  rm -rf "$download"
fi
exec "$cache/apache-maven-$version/bin/mvn" "$@"
