/* Preloaded into a controller. Forcing its journal to the disk fails while $HOME/fsync-fails exists, and once if
   $HOME/fsync-fails-once does. */

#define _GNU_SOURCE
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

static int fails(int fd) {
    char link[64], path[4096] = "";
    snprintf(link, sizeof link, "/proc/self/fd/%d", fd);
    if (readlink(link, path, sizeof path - 1) < 0 || strstr(path, ".db-wal") == NULL) return 0;
    snprintf(path, sizeof path, "%s/fsync-fails-once", getenv("HOME"));
    if (unlink(path) == 0) return 1;
    *strrchr(path, '-') = '\0';
    return access(path, F_OK) == 0;
}

__attribute__((visibility("default"))) int fsync(int fd) {
    if (!fails(fd)) return (int)syscall(SYS_fsync, fd);
    errno = EIO;
    return -1;
}

__attribute__((visibility("default"))) int fdatasync(int fd) { return fsync(fd); }
