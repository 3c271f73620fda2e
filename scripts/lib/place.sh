# shellcheck shell=bash

# What MNML Granular owns in a prefix. The runtime is first, so that a plugin never lacks it.
MNML_PARTS=(lib/mnml-granular lib/clap/mnml-granular.clap lib/vst3/mnml-granular.vst3 bin/mnml
  "share/vst3/presets/MNML/MNML Granular")

# Puts a copy of $1 at $2. A running host has the old files mapped and would crash if they were
# written over, so the copy is made beside them and renamed, and the old ones are only unlinked.
replace_part() {
  local from=$1 to=$2 work
  mkdir -p -- "${to%/*}" && work=$(mktemp -d -- "${to%/*}/.mnml.XXXXXX") || return
  if cp -RP --preserve=mode,timestamps -- "$from" "$work/new"; then
    if [[ -d $from || -d $to ]] && [[ -e $to || -L $to ]]; then
      mv -T -- "$to" "$work/old"
    fi
    mv -fT -- "$work/new" "$to" && rm -rf -- "$work" && return
    [[ ! -e $work/old ]] || mv -T -- "$work/old" "$to"
  fi
  rm -rf -- "$work"
  return 1
}

# Installs from the prefix $1 into the prefix $2.
place_prefix() {
  local part
  for part in "${MNML_PARTS[@]}"; do
    replace_part "$1/$part" "$2/$part" || return
  done
}

# Makes $2 a link to $1, in place of whatever plugin was there.
link_part() {
  mkdir -p -- "${2%/*}" || return
  if [[ -L $2 || ! $1 -ef $2 ]]; then
    rm -rf -- "$2" && ln -s -- "$1" "$2"
  fi
}

# Shows the prefix $1 to this user's hosts.
link_for_user() {
  local presets=$HOME/.vst3/presets/MNML/MNML\ Granular preset
  link_part "$1/lib/clap/mnml-granular.clap" "$HOME/.clap/mnml-granular.clap" &&
    link_part "$1/lib/vst3/mnml-granular.vst3" "$HOME/.vst3/mnml-granular.vst3" &&
    mkdir -p -- "$presets" || return
  # One link each, since Ardour looks in no folder below. A file of the user's own is left alone.
  for preset in "$1/share/vst3/presets/MNML/MNML Granular"/*.vstpreset; do
    if [[ -L $presets/${preset##*/} || ! -e $presets/${preset##*/} ]]; then
      ln -sfn -- "$preset" "$presets/" || return
    fi
  done
}
