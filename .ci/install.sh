#!/usr/bin/env bash
# Installs the outside programs of the tests: from Debian, and from conda-forge into the folder $1.
set -euo pipefail
tools=$1

packages=(minizinc chromium libreoffice-calc r-cran-irace parallel shellcheck)
packages+=(checkstyle default-jdk-headless python3-pip)
command -v npm >/dev/null || packages+=(nodejs npm)
if ! dpkg --status "${packages[@]}" >/dev/null 2>&1; then
    as_root=()
    [ "$(id -u)" -eq 0 ] || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${packages[@]}"
fi

# Installs the package $2 into the folder $1, unless an earlier run has finished that.
from_conda_forge() {
    [ ! -e "$tools/$1/installed" ] || return 0
    rm -rf "${tools:?}/$1"
    micromamba create --quiet --yes --prefix "$tools/$1" --channel conda-forge "$2"
    touch "$tools/$1/installed"
}
from_conda_forge irace 'r-irace=4'
from_conda_forge scip 'scip=9'

# Only MiniZinc is to see the libraries that come with SCIP.
mkdir -p "$tools/bin"
printf '#!/bin/sh\nLD_LIBRARY_PATH="%s" exec "%s" "$@"\n' "$tools/scip/lib" "$(command -v minizinc)" \
    >"$tools/bin/minizinc"
chmod +x "$tools/bin/minizinc"
