# shellcheck shell=sh
# Sourced by Herring's scripts. "find_java TOOL" exports JAVA_HOME as a Java 21 or later that has bin/TOOL.
find_java() {
  on_path=$(command -v "$1" || true)
  [ -z "$on_path" ] || on_path=$(dirname "$(dirname "$(readlink -f "$on_path")")")
  for candidate in "${JAVA_HOME:-}" "$on_path" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    if [ -r "$candidate/release" ] && [ -x "$candidate/bin/$1" ]; then
      major=$(java_major "$candidate")
      if [ "${major:-0}" -ge 21 ]; then
        export JAVA_HOME="$candidate"
        return 0
      fi
    fi
  done
  echo "herring: no JDK of version 21 or later was found. Set JAVA_HOME to one, or install one:" >&2
  echo "  sudo apt-get install openjdk-21-jdk     (Debian 13, Ubuntu 22.04 and later)" >&2
  echo "  sudo dnf install java-21-openjdk-devel  (Fedora, RHEL)" >&2
  return 1
}

java_major() {
  sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release"
}

# Java reads arguments and file names as ASCII in the C locale, and also if any one of LANG and LC_* names a locale that
# is not installed, as often after ssh. Then this exports one with UTF-8. A working locale stays, whatever its encoding.
mend_locale() {
  # A locale that is not installed draws a warning, with spaces in it.
  case $(locale charmap 2>&1) in
    ANSI_X3.4-1968 | *ASCII | "" | *" "*) ;;
    *) return 0 ;;
  esac
  for utf8 in C.UTF-8 en_US.UTF-8 any; do
    [ $utf8 != any ] || utf8=$(locale -a 2>/dev/null | grep -ai 'utf-*8$' | head -n 1)
    [ "$(env LC_ALL="$utf8" locale charmap 2>&1)" != UTF-8 ] || break
  done
  export LC_ALL="${utf8:-C.UTF-8}"
}
