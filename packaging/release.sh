# shellcheck shell=bash
# What a release's installer and uninstaller share. Source place.sh first.

MNML_PARTS+=(share/doc/mnml-granular share/bash-completion/completions/mnml)

fail() {
  echo "${0##*/}: $2" >&2
  exit "$1"
}

# Sets $prefix from the arguments, or to nothing. --help calls the script's usage function.
read_prefix() {
  prefix=
  case $#:${1-} in
    0:) return ;;
    1:-h | 1:--help) usage && exit ;;
    1:--prefix=?*) prefix=${1#*=} ;;
    2:--prefix) prefix=$2 ;;
  esac
  [[ -n $prefix ]] || fail 2 "the only option is --prefix DIR; see --help"
  prefix=$(realpath -ms -- "${prefix/#\~\//$HOME/}")
}
