/* POSIX's functions. */
#ifndef __UNISTD_LOADED
#define __UNISTD_LOADED 1

#include <processes.h>
#include <unixio.h>
#include <unixlib.h>

extern char* optarg;
extern int optind;
extern int opterr;
extern int optopt;

int getopt(int, char* const*, const char*);
__attribute__((__noreturn__)) void _exit(int);
unsigned int alarm(unsigned int);
int pause(void);
unsigned int sleep(unsigned int);
int usleep(unsigned int);
char* cuserid(char*);

#endif
