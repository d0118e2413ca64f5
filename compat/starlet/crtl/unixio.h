/* Input and output by descriptor. */
#ifndef __UNIXIO_LOADED
#define __UNIXIO_LOADED 1

#include <fcntl.h>

#define F_OK 0
#define X_OK 1
#define W_OK 2
#define R_OK 4
#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2

ssize_t read(int, void*, size_t);
ssize_t write(int, const void*, size_t);
off_t lseek(int, off_t, int);
int close(int);
int dup(int);
int dup2(int, int);
int pipe(int*, ...);
int fsync(int);
int ftruncate(int, off_t);
int isatty(int);
char* ttyname(int);
char* getname(int, char*, ...);
int access(const char*, int);
int chown(const char*, uid_t, gid_t);
int delete (const char*);
int unlink(const char*);
int rmdir(const char*);

#endif
