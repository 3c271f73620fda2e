# shellcheck shell=bash

is_jdk_25() {
  [[ -x $1/bin/jlink && -f $1/include/jawt.h ]] && grep -qs '^JAVA_VERSION="25[."]' "$1/release"
}

# Exports JAVA_HOME and PATH for a JDK 25, whatever the default java is, or says what to install.
find_jdk() {
  local jdk
  for jdk in "${JAVA_HOME-}" /usr/lib/jvm/* /opt/*jdk* "$HOME"/.jdks/* \
    "$HOME"/.sdkman/candidates/java/*; do
    if is_jdk_25 "$jdk"; then
      export JAVA_HOME=$jdk PATH=$jdk/bin:$PATH
      return
    fi
  done
  cat >&2 <<'END'
JDK 25 was not found. Install the package temurin-25-jdk (from Eclipse Adoptium) or
openjdk-25-jdk, or unpack a JDK 25 anywhere and set JAVA_HOME to it. Then run this again.
END
  return 1
}
