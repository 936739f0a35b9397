# Starts HUSHLINK_JAR with the caller's arguments. Both Unix launchers end by sourcing this file.
# shellcheck shell=sh

if [ -n "${JAVA_HOME:-}" ]; then java=$JAVA_HOME/bin/java; else java=$(command -v java || true); fi
if [ ! -x "$java" ]; then
  echo "error: Hushlink needs Java 17 or later; install it, or point JAVA_HOME at it" >&2
  exit 1
fi

# In the plain C locale Java cannot decode file names or units outside ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

# The JVM logs to standard output unless told otherwise, and results go there.
options="-Xlog:disable -XX:-UsePerfData -XX:+DisplayVMOutputToStderr"
case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
  *-XX:+Use*GC*) ;;
  *) options="$options -XX:+UseSerialGC" ;;
esac

# A class-data archive halves the start-up time. It belongs to one jar and one JVM. It is a static
# one, made from a list, because JDK 17 leaves picocli's old class files out of a dynamic one.
# shellcheck disable=SC2086
make_archive() (
  mkdir -p "$cache" || exit
  trap 'rm -f "$archive.$$" "$archive.$$".*' EXIT
  "$java" $options -XX:DumpLoadedClassList="$archive.$$.list" -jar "$HUSHLINK_JAR" \
    solve "$HUSHLINK_HOME/examples/survey.yaml" --leak-probability 0.1 --out "$archive.$$.npz"
  "$java" $options -Xshare:dump -XX:SharedClassListFile="$archive.$$.list" \
    -XX:SharedArchiveFile="$archive.$$" -cp "$HUSHLINK_JAR" || rm -f "$archive.$$"
  # Where no archive can be made, an empty file saves trying again.
  touch "$archive.$$" && mv -f "$archive.$$" "$archive" && ln -sf "$(realpath "$java")" "$archive.java"
)

cache=${HUSHLINK_JAR%/*}
[ -w "$cache" ] || cache=${XDG_CACHE_HOME:-${HOME:-}/.cache}/hushlink
java_folder=${java%/bin/java}
archive=$cache/classes-${java_folder##*/}.jsa
if ! [ "$archive.java" -ef "$java" ] || [ "$HUSHLINK_JAR" -nt "$archive" ] ||
  [ "$java" -nt "$archive" ]; then
  make_archive >/dev/null 2>&1 </dev/null || true
fi
[ -s "$archive" ] || archive=

set -f
# shellcheck disable=SC2086
exec "$java" $options ${archive:+"-XX:SharedArchiveFile=$archive"} ${JAVA_OPTS:-} \
  -jar "$HUSHLINK_JAR" "$@"
