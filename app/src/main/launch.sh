# Starts Java for both launchers, which set $java, $lib, $options, $examples and $cache before they call `launch`.
# shellcheck shell=sh disable=SC2086,SC2154

# For the commands that work on files. The optimising compiler waits for code that is really hot, since it takes a core from
# the solver.
flags="-XX:-UsePerfData -XX:+UseTransparentHugePages -Xlog:disable
  -XX:Tier3InvocationThreshold=1000 -XX:Tier3CompileThreshold=5000
  -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=5000 -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=300000"

# The jars that `plan` loads. Java opens every jar of an archive's path at each start, so the others come after it.
list_usual_jars() {
  usual=
  for file in "$lib"/app/*.jar "$lib"/lib/main/*picocli* "$lib"/lib/main/*lambdaplan-model* "$lib"/lib/main/*lambdaplan-formats* \
    "$lib"/lib/main/*lambdaplan-solver* "$lib"/lib/main/*jackson.core* "$lib"/lib/main/*jgrapht* "$lib"/lib/main/*jheaps* \
    "$lib"/lib/main/*commons-csv* "$lib"/lib/main/*commons-io* "$lib"/lib/main/*commons-codec* "$lib"/lib/main/*lpsolve* \
    "$lib"/lib/main/*quarkus-core-* "$lib"/lib/main/*microprofile-config-api*; do
    usual=$usual${usual:+:}$file
  done
}

# Plans the example once, and stores the classes that took ready to use. Java passes over an archive that does not fit it.
make_archive() {
  work=$(mktemp -d "$cache/making.XXXXXX") || return 0
  "$java" "@$options" "-XX:DumpLoadedClassList=$work/classes" -cp "$classpath" "$main" plan --k 3 --out "$work/plans.json" \
    --network "$examples/europe28.json" --demand "$examples/europe28-demand.csv" &&
    "$java" "@$options" -Xshare:dump "-XX:SharedClassListFile=$work/classes" "-XX:SharedArchiveFile=$work/archive" -cp "$usual" &&
    mv -f "$work/archive" "$cache/classes.jsa"
  # Also after a failure, which would otherwise be repeated at every start.
  printf '%s\n' "$made_for" >"$cache/made-for"
  rm -rf "$work"
}

# Such a command ends before optimised code could pay for its making. A long solve would be about a quarter slower without it.
is_brief() {
  bytes=0
  for word; do
    case $word in
      study | --time-limit* | --gap*) return 1 ;;
    esac
    if [ -f "${word#--*=}" ] && [ -r "${word#--*=}" ]; then
      bytes=$((bytes + $(wc -c <"${word#--*=}")))
    elif [ -e "${word#--*=}" ]; then
      return 1
    fi
  done
  [ "$bytes" -le 16384 ]
}

launch() {
  # Java decodes arguments and file names by the locale, and the C locale knows only ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
  esac
  case ${1:-}:$lib in
    # A class path cannot hold a colon.
    serve:* | service:* | broker:* | *:*:*) exec "$java" "@$options" ${LAMBDAPLAN_JAVA_OPTS:-} -jar "$lib/quarkus-run.jar" "$@" ;;
  esac
  main=org.lambdaplan.app.Lambdaplan
  list_usual_jars
  classpath="$usual:$lib/lib/main/*:$lib/lib/boot/*"
  cache=${LAMBDAPLAN_CACHE:-$cache}
  if [ "$cache" != off ] && { [ -d "$cache" ] || mkdir -p "$cache" 2>/dev/null; } && [ -w "$cache" ]; then
    made_for=$(ls -lLi "$(command -v "$java")" "$lib/quarkus-run.jar" "$lib"/app/*.jar)
    if [ "$made_for" != "$(cat "$cache/made-for" 2>/dev/null)" ] || [ -n "$(find "$lib/app" -newer "$cache/made-for")" ]; then
      make_archive >/dev/null 2>&1 </dev/null || true
    fi
  fi
  if is_brief "$@"; then flags="$flags -XX:TieredStopAtLevel=1"; fi
  if [ -f "$cache/classes.jsa" ]; then
    set -- "-XX:SharedArchiveFile=$cache/classes.jsa" "$main" "$@"
  else
    set -- "$main" "$@"
  fi
  exec "$java" "@$options" $flags ${LAMBDAPLAN_JAVA_OPTS:-} -cp "$classpath" "$@"
}
