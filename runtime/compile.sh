# shellcheck shell=sh disable=SC2086,SC2154
# The end of every compiler shim. It runs the compiler with "$@", or lets an object of the head's stand in for the
# same compilation of another tree.
#
# The shim sets these. Every name has a prefix, since assigning to an exported variable would reach the compiler.
#   gg_compiler   the real compiler
#   gg_objects    the folder for the head's objects
#   gg_mode       keep, reuse, or confirm (reuse, once the preprocessor finds the same files)
#   gg_cat, gg_cp, gg_grep, gg_rm, gg_sha256sum   those programs, since a build may change PATH

set -f
gg_stage=link gg_sources=0 gg_source='' gg_output='' gg_depends='' gg_depfile='' gg_option='' gg_key=''

# Only arguments that are known to read no further file and to write none leave gg_mode set.
for gg_arg do
  [ -z "$gg_mode" ] || [ "$gg_option$gg_arg" = -w ] || gg_key="$gg_key ${#gg_arg}:$gg_arg"
  case $gg_arg in *incbin*) gg_mode= ;; esac
  if [ -n "$gg_option" ]; then
    case $gg_option in
      -o) gg_output=$gg_arg ;;
      -MF) gg_depfile=$gg_arg ;;
      -include) if [ -e "$gg_arg.gch" ] || [ -e "$gg_arg.pch" ]; then gg_mode=; fi ;;
    esac
    gg_option=
    continue
  fi
  case $gg_arg in
    -c) [ $gg_stage = text ] || gg_stage=object ;;
    -S) gg_mode='' gg_stage=object ;;
    -E | -M | -MM) gg_mode='' gg_stage=text ;;
    -o | -MF | -MT | -MQ | -D | -U | -I | -isystem | -iquote | -idirafter | -include | -imacros) gg_option=$gg_arg ;;
    -X*r | -Xclang) gg_mode='' gg_option=$gg_arg ;;
    -o*) gg_output=${gg_arg#-o} ;;
    -MF*) gg_depfile=${gg_arg#-MF} ;;
    -MD | -MMD) gg_depends="$gg_depends$gg_arg" ;;
    @* | -Wp,-M* | -H) gg_mode= ;;
    -Wp,-[DU]*,*) gg_mode= ;;
    -Wp,-[DU]* | -Wa,--noexecstack | -[DUI]* | -isystem* | -iquote* | -M[PTQ]*) ;;
    -W[apl],* | -mllvm | -gsplit-dwarf* | -gen*) gg_mode= ;;
    -fvisibility=* | -fdiagnostics-color=* | -fmessage-length=* | -fmacro-prefix-map=* | -fsanitize=*) ;;
    -ffp-contract=* | -fexcess-precision=* | -fcf-protection=* | -ftemplate-* | -fconstexpr-* | -fstrict-*) ;;
    -f*=* | -f*profil* | -f*coverage* | -f*module* | -f*pch* | -f*dump* | -f*report* | -f*record*) gg_mode= ;;
    -f*-info* | -ftime-* | -fstack-usage | -fsyntax-only | -fbranch-probabilities | -fpreprocessed) gg_mode= ;;
    -[fmgOW]* | -std=* | -stdlib=* | --std=* | -w | -pedantic* | -ansi | -pthread | -pipe | -pg) ;;
    -*) gg_mode= ;;
    *.c | *.cc | *.cpp | *.cxx | *.c++ | *.C) gg_sources=$((gg_sources + 1)) gg_source=$gg_arg ;;
    *.S | *.h | *.hh | *.hpp | *.hxx) gg_sources=$((gg_sources + 1)) gg_source=$gg_arg gg_mode= ;;
    *) gg_mode= ;;
  esac
done

if [ $gg_stage = object ] && [ -z "$gg_output" ]; then
  gg_output=${gg_source##*/}
  gg_output=${gg_output%.*}.o
fi
case $gg_stage,$gg_sources,$gg_output in object,1,[!-]*.o | object,1,[!-]*.lo) ;; *) gg_mode= ;; esac
case $PWD/$gg_source in *conftest* | */CMakeScratch/* | */CMakeTmp/* | */CompilerId* | */meson-private/*) gg_mode= ;; esac
[ -z "${DEPENDENCIES_OUTPUT-}${SUNPRO_DEPENDENCIES-}${CC_PRINT_HEADERS-}" ] || gg_mode=
case $gg_depends,$gg_depfile in ,?* | *,- | *,/dev/* | *,/proc/*) gg_mode= ;; esac

# A test may call the compiler where our folders cannot be written.
[ -w "$gg_objects" ] || gg_mode=

if [ -n "$gg_mode" ]; then
  gg_slot=$(
    {
      # These differ from one step of a build to the next, and no compiler's output depends on them.
      unset GRINDGATE_RUN GRINDGATE_TRACE MAKEFLAGS MFLAGS MAKELEVEL MAKE_TERMOUT MAKE_TERMERR CARGO_MAKEFLAGS OLDPWD SHLVL _
      export -p
      printf '%s\n' "$PWD" "$gg_compiler" "$gg_key"
    } | "$gg_sha256sum"
  ) || gg_mode=
  gg_slot=$gg_objects/${gg_slot%% *}
  case $gg_mode in
    # The first compilation with this command claims the slot.
    keep) set -C; { true > "$gg_slot.err"; } 2> /dev/null || gg_mode=; set +C ;;
    *) [ -e "$gg_slot.done" ] || gg_mode= ;;
  esac
fi

[ -n "$gg_mode" ] || exec "$gg_compiler" "$@"

# -MMD leaves out whatever is found through -isystem.
case $gg_depends in *-MMD*)
  for gg_arg do
    shift
    [ "$gg_arg" != -MMD ] || gg_arg=-MD
    set -- "$@" "$gg_arg"
  done ;;
esac
if [ -z "$gg_depends" ]; then
  gg_depfile=$gg_slot.$$.d
  set -- "$@" -MD -MF "$gg_depfile"
elif [ -z "$gg_depfile" ]; then
  case ${gg_output##*/} in *.*) gg_depfile=${gg_output%.*}.d ;; *) gg_depfile=$gg_output.d ;; esac
  set -- "$@" -MF "$gg_depfile"
fi

# Reads a make rule. gg_all gets its files, and gg_own those that a build can change. It fails on an escaped name.
gg_read_rule() {
  gg_rule=$("$gg_cat" -- "$1" 2> /dev/null) || return
  gg_all='' gg_own='' gg_escaped=''
  for gg_file in ${gg_rule#*:}; do
    case $gg_file in
      \\ | *:) continue ;;
      *[\\$]* | -*) gg_escaped=1 ;;
      /usr/include/* | /usr/lib/*) ;;
      *) gg_own="$gg_own $gg_file" ;;
    esac
    [ "$gg_mode" != confirm ] || gg_all="$gg_all $gg_file"
  done
  [ -z "$gg_escaped" ] && [ -n "$gg_own" ]
}

gg_is_unchanged() {
  "$gg_sha256sum" -c "$gg_slot.sums" > /dev/null 2>&1 && gg_read_rule "$gg_slot.rule" || return
  # The assembler reads files that no rule names. Nor does gcc name a file that __has_include only looked for.
  # shellcheck disable=SC1003 # The backslashes are for grep.
  gg_doubt='incbin|\.include[[:space:]]*\\'
  [ $gg_mode = reuse ] || gg_doubt="$gg_doubt"'|__has_include(_next)?[[:space:]]*\([[:space:]]*([^<[:space:]]|<[^>]*\.)'
  LC_ALL=C "$gg_grep" -Eiq -e "$gg_doubt" $gg_own
  [ $? = 1 ] || return
  [ $gg_mode = confirm ] || return 0
  gg_kept=$gg_all
  # With -o, the text goes to the object's file.
  "$gg_compiler" "$@" -E -w > /dev/null 2>&1 && gg_read_rule "$gg_depfile" && [ "$gg_all" = "$gg_kept" ]
  gg_status=$?
  "$gg_rm" -f -- "$gg_output"
  return $gg_status
}

case $gg_mode in reuse | confirm)
  if gg_is_unchanged "$@" && "$gg_cp" -f -- "$gg_slot.o" "$gg_output" 2> /dev/null &&
    { [ -z "$gg_depends" ] || "$gg_cp" -f -- "$gg_slot.rule" "$gg_depfile" 2> /dev/null; }; then
    # A build may try a flag, and look for a warning.
    [ ! -s "$gg_slot.err" ] || "$gg_cat" "$gg_slot.err" >&2
    exit 0
  fi ;;
esac

if [ "$gg_mode" = keep ]; then
  "$gg_compiler" "$@" 2> "$gg_slot.err"
  gg_status=$?
  [ ! -s "$gg_slot.err" ] || "$gg_cat" "$gg_slot.err" >&2
else
  "$gg_compiler" "$@"
  gg_status=$?
fi
[ $gg_status = 0 ] || exit $gg_status

if gg_read_rule "$gg_depfile" && [ "$gg_mode" = keep ]; then
  {
    printf '%s\n' "$gg_rule" > "$gg_slot.rule" && "$gg_sha256sum" $gg_own > "$gg_slot.sums" &&
      "$gg_cp" -- "$gg_output" "$gg_slot.o" && true > "$gg_slot.done"
  } 2> /dev/null
fi
exit 0
