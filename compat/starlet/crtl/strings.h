/* The BSD string functions. */
#ifndef __STRINGS_LOADED
#define __STRINGS_LOADED 1

#include <string.h>

int bcmp(const void*, const void*, size_t);
void bcopy(const void*, void*, size_t);
void bzero(void*, size_t);
int ffs(int);
char* index(const char*, int);
char* rindex(const char*, int);

#endif
