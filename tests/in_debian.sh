#!/usr/bin/env bash
# Runs "./dev test" in a chroot of another Debian release. It needs root.
#
# usage: in_debian.sh CHROOTS RELEASE [ARGUMENT...]
#
# The chroot is made in CHROOTS/RELEASE the first time, and keeps its packages and its build for the next.
set -euo pipefail

fail() {
    echo "test-in: $*" >&2
    exit 1
}

chroots=$1 release=$2
shift 2
[[ $release =~ ^[a-z]+$ && -e /usr/share/debootstrap/scripts/$release ]] ||
    fail "debootstrap knows no Debian release called '$release'"
checkout=$(realpath "$(dirname "$0")/..")
root=$(realpath -m "$chroots")/$release
umask 022

if ((EUID != 0)); then
    command -v sudo >/dev/null || fail "a chroot needs root, and there is no sudo here"
    exec sudo "$0" "$chroots" "$release" "$@"
fi

# Whatever is mounted or started below goes away with these namespaces.
if (($$ != 1)); then
    exec flock "$root.lock" unshare --mount --ipc --pid --mount-proc --kill-child "$0" "$chroots" "$release" "$@"
fi

# Where this machine gets Debian's main archive from.
mirror() {
    # shellcheck disable=SC2016  # apt expands it
    apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' 'Component: main' 'Identifier: Packages' | sed -n 1p
}

bootstrap() {
    local from proxy=
    [[ -n $(mirror) ]] || apt-get update -qq
    from=$(mirror)
    [[ -n $from ]] || fail "none of this machine's apt sources is a Debian archive"
    eval "$(apt-config shell proxy "Acquire::${from%%:*}::Proxy")"
    [[ -z $proxy ]] || local -x "${from%%:*}_proxy=$proxy"
    [[ ! -e $root || -d $root.packages ]] || fail "$root is in the way, and is not a chroot that this script made"
    echo "Bootstrapping Debian $release in $root"
    # An attempt that was cut short leaves its downloads for the next.
    mkdir -p "$root.packages"
    rm -rf --one-file-system "$root"
    debootstrap --variant=minbase --include=ca-certificates --cache-dir="$root.packages" "$release" "$root" "$from" \
        >"$root.log" 2>&1 || fail "debootstrap failed; see $root.log"
    # Installing a server must not start it.
    printf '#!/bin/sh\nexit 101\n' | install /dev/stdin "$root/usr/sbin/policy-rc.d"
    echo force-unsafe-io >"$root/etc/dpkg/dpkg.cfg.d/unsafe-io"
    touch "$root/.bootstrapped"
    rm -r "$root.packages" "$root.log"
}

# The chroot reaches the archive as this machine does.
share_network_settings() {
    cp --dereference --remove-destination /etc/hosts /etc/resolv.conf "$root/etc"
    apt-config dump | sed -En '/^Acquire::(https?::|Check-|Retries)/Ip' |
        install -m 600 /dev/stdin "$root/etc/apt/apt.conf.d/90host"
}

# Files are compared by content, so only what differs is compiled again, whichever checkout it comes from.
copy_sources() {
    rsync --recursive --links --perms --checksum --delete --mkpath --exclude=/build "$checkout/" "$root/src/vmscompat"
}

mount_file_systems() {
    mount --bind "$root" "$root"
    mount -t proc proc "$root/proc"
    mount --rbind /sys "$root/sys"
    mount --rbind /dev "$root/dev"
    mount -t tmpfs tmpfs "$root/dev/shm"
    mount -t tmpfs -o mode=755 tmpfs "$root/run"
    if [[ -d $checkout/../shared ]]; then
        mount --mkdir --bind -o ro "$checkout/../shared" "$root/src/shared"
    fi
}

[[ -e $root/.bootstrapped ]] || bootstrap
share_network_settings
copy_sources
mount_file_systems
# Not exec: this shell is process 1, and has to collect the processes that the tests orphan.
env -u TMPDIR HOME=/root LANG=C.UTF-8 LC_ALL= PATH=/usr/sbin:/usr/bin:/sbin:/bin \
    chroot "$root" /src/vmscompat/dev test "$@" || exit
