# shellcheck shell=sh
# Read by the krill scripts of the checkout and of the archive, which set home, java and cli (the folder of krill.jar).
# shellcheck disable=SC2154

# The optimising compiler makes fits about one and a half times as fast, but costs a few seconds before it pays.
# So it is kept for more than a megabyte of input, from which no one survey is chosen, and for an echosounder's recordings.
# Growth gains less by it, and so needs four.
is_short() {
  bytes=0 most=1000000
  if [ "${1:-} ${2:-}" = "estimate growth" ]; then most=4000000; fi
  for word in "$@"; do
    case $word in echo | --watch | --watch=* | *.raw | *.RAW) return 1 ;; esac
  done
  for word in "$@"; do
    case $word in --survey | --survey=*) return 0 ;; esac
    if [ -f "$word" ] && [ -r "$word" ]; then bytes=$((bytes + $(wc -c <"$word"))); fi
  done
  [ "$bytes" -le "$most" ]
}

# Takes one option for Java, then the command's words. Java's own log is off, as it would go to standard output.
launch() {
  option=$1
  shift
  level=4
  if is_short "$@"; then level=1; fi
  # In the C locale, Java would garble names and paths that are not ASCII.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) if [ "$(uname)" = Linux ]; then export LC_ALL=C.UTF-8; fi ;;
  esac
  exec "$java" -XX:+UseSerialGC -XX:TieredStopAtLevel=$level -Xlog:disable "$option" -Dkrill.home="$home" \
    -cp "$cli/krill.jar:$cli/lib/*" io.krillstream.cli.Krill "$@"
}
