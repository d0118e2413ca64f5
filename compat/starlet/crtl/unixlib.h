/* The process and its surroundings. */
#ifndef __UNIXLIB_LOADED
#define __UNIXLIB_LOADED 1

#include <types.h>

int chdir(const char*, ...);
char* getcwd(char*, size_t, ...);
char* getenv(const char*);
char* getlogin(void);
pid_t getpid(void);
pid_t getppid(void);
uid_t getuid(void);
uid_t geteuid(void);
gid_t getgid(void);
gid_t getegid(void);
int gethostname(char*, size_t);
int nice(int);
char* decc$translate_vms(const char*);
int decc$to_vms(const char*, int (*)(char*, int), int, int);
int decc$from_vms(const char*, int (*)(char*), int);

#endif
