/* Subprocesses. `vfork` makes a real child, so `exec` does not return to the parent. */
#ifndef __PROCESSES_LOADED
#define __PROCESSES_LOADED 1

#include <types.h>

#define WNOHANG 1
#define WIFEXITED(status) (((status)&0x7F) == 0)
#define WIFSIGNALED(status) (((status)&0x7F) != 0 && ((status)&0x7F) != 0x7F)
#define WEXITSTATUS(status) ((status) >> 8 & 0xFF)
#define WTERMSIG(status) ((status)&0x7F)

pid_t vfork(void);
int execl(const char*, const char*, ...);
int execv(const char*, char* const*);
int execve(const char*, char* const*, char* const*);
pid_t wait(int*);
pid_t waitpid(pid_t, int*, int);

#endif
