# shellcheck shell=bash

# Installs those of these Debian packages that are missing. Other systems are only told the list.
install_packages() {
  local name missing=() root=()
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so the equivalents of these are assumed: $*" >&2
    return
  fi
  for name in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$name" 2>/dev/null) =~ (^|$'\n')installed ]] ||
      missing+=("$name")
  done
  ((${#missing[@]})) || return 0

  if ((EUID != 0)); then
    root=(sudo)
    if ! command -v sudo >/dev/null; then
      echo "As root, run: apt-get install ${missing[*]}" >&2
      return 1
    fi
  fi
  echo "Installing ${missing[*]}"
  local apt=("${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
  # One unreachable source fails the update, and the install may well work without it.
  "${apt[@]}" update || true
  "${apt[@]}" install -y --no-install-recommends "${missing[@]}" >/dev/null
}

# What building needs, and then what the runtime loads for the editor and the app.
install_build_packages() {
  install_packages g++ cmake ninja-build maven dpf-source rapidjson-dev libx11-dev libsndfile1-dev \
    libxext6 libxi6 libxrender1 libxtst6 libfontconfig1 fonts-dejavu-core "$@"
}
