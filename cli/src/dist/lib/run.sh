# Starts HUSHLINK_JAR with the caller's arguments. Both Unix launchers end by sourcing this file.
# shellcheck shell=sh

if [ -n "${JAVA_HOME:-}" ]; then java=$JAVA_HOME/bin/java; else java=$(command -v java || true); fi
if [ ! -x "$java" ]; then
  echo "error: Hushlink needs Java 17 or later; install it, or point JAVA_HOME at it" >&2
  exit 1
fi

# Java decodes arguments and file names as ASCII in the C locale, and also if any of the user's
# locales is not installed. So all categories get the one for characters, or else C.UTF-8.
case $(locale charmap 2>/dev/null || true) in
  '' | ANSI_X3.4* | *ASCII) LC_ALL=C.UTF-8 ;;
  *) LC_ALL=${LC_ALL:-${LC_CTYPE:-${LANG:-C.UTF-8}}} ;;
esac
export LC_ALL

# The JVM logs to standard output unless told otherwise, and results go there.
options="-Xlog:disable -XX:-UsePerfData -XX:+DisplayVMOutputToStderr"
# Less inlining and unrolling cuts the JIT's work on the solver to a third or so. A batch of a few
# seconds gains far more from that than the compiled code loses.
options="$options -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:LoopMaxUnroll=8"
case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
  *-XX:+Use*GC*) ;;
  *) options="$options -XX:+UseSerialGC" ;;
esac

# A class-data archive halves the start-up time. It belongs to one jar and one JVM. It is a static
# one, made from a list, because JDK 17 leaves picocli's old class files out of a dynamic one.
# shellcheck disable=SC2086
make_archive() (
  work=$archive.$$.work
  mkdir -p "$work" || exit
  trap 'rm -rf "$archive.$$" "$work"' EXIT
  # One solve that reads YAML, JSON and CSV shows which classes are needed.
  echo '[[4, 0.1], [0.2, 3]]' >"$work/H.json"
  echo '0.1,0.2' >"$work/he.csv"
  printf '%s\n' '# A sample' 'gains: H.json' 'noise: 0 dBm' 'eavesdroppers:' '  - gains: he.csv' \
    '  - {gains: [0.2, 0.1]}' >"$work/network.yaml"
  "$java" $options -XX:DumpLoadedClassList="$work/list" -jar "$HUSHLINK_JAR" solve \
    "$work/network.yaml" --max-power 20mW --circuit-power 5mW --out "$work/result.json"
  "$java" $options -Xshare:dump -XX:SharedClassListFile="$work/list" \
    -XX:SharedArchiveFile="$archive.$$" -cp "$HUSHLINK_JAR" || rm -f "$archive.$$"
  # Where no archive can be made, an empty file saves trying again.
  touch "$archive.$$" && mv -f "$archive.$$" "$archive" || exit
  ln -sf "$(realpath "$java")" "$archive.java"
  ln -sf "$HUSHLINK_JAR" "$archive.for"
)

cache=${HUSHLINK_JAR%/*}
[ -w "$cache" ] || cache=${XDG_CACHE_HOME:-${HOME:-}/.cache}/hushlink
java_folder=${java%/bin/java}
archive=$cache/classes-${java_folder##*/}.jsa
if ! [ "$archive.java" -ef "$java" ] || ! [ "$archive.for" -ef "$HUSHLINK_JAR" ] ||
  [ "$HUSHLINK_JAR" -nt "$archive" ] || [ "$java" -nt "$archive" ]; then
  make_archive >/dev/null 2>&1 </dev/null || true
fi
[ -s "$archive" ] || archive=

set -f
# shellcheck disable=SC2086
exec "$java" $options ${archive:+"-XX:SharedArchiveFile=$archive"} ${JAVA_OPTS:-} \
  -jar "$HUSHLINK_JAR" "$@"
