#!/bin/bash
# Usage: on_host.sh 0.20|1.0 COMMAND...   Runs a command where that FreeCAD is installed.
set -euo pipefail
case $1 in
    0.20) release=bookworm ;;
    1.0) release=trixie ;;
    *) echo "Unknown FreeCAD host $1: choose 0.20 or 1.0." >&2; exit 2 ;;
esac
# FreeCAD must not find a virtual environment's or pyenv's Python first.
path=/usr/local/bin:/usr/bin:/bin:/usr/sbin
if [ "$(. /etc/os-release && echo "$VERSION_CODENAME")" = "$release" ]; then
    PATH=$path exec "${@:2}"
fi
[ "$(id -u)" = 0 ] || exec sudo --preserve-env "$0" "$@"
root=${FATIGUE_HOSTS:-/var/tmp/fatigue-workbench-hosts}/$release
project=$(cd "$(dirname "$0")/.." && pwd)
# The mounts live in a private namespace and vanish with the command.
PATH=$path exec unshare --mount bash -ec '
    root=$1 project=$2; shift 2
    mount -t proc proc "$root/proc"
    for folder in /dev /tmp "$project" "$(dirname "$project")/shared"; do
        [ -d "$folder" ] || continue
        mkdir -p "$root$folder"
        mount --rbind "$folder" "$root$folder"
    done
    exec chroot "$root" env --chdir="$project" "$@"' bash "$root" "$project" "${@:2}"
