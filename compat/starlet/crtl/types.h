/* The C library's types in the VMS model. */
#ifndef __TYPES_LOADED
#define __TYPES_LOADED 1

#ifndef NULL
#define NULL ((void*)0)
#endif

typedef unsigned int size_t;
typedef int ssize_t;
typedef int ptrdiff_t;
typedef __WCHAR_TYPE__ wchar_t;
typedef unsigned long time_t;
typedef long clock_t;
typedef int off_t;
typedef int pid_t;
typedef unsigned int uid_t;
typedef unsigned int gid_t;
typedef unsigned short mode_t;
typedef unsigned short ino_t;
typedef int nlink_t;
typedef char* dev_t;
typedef char* caddr_t;
typedef unsigned char u_char;
typedef unsigned short u_short;
typedef unsigned int u_int;
typedef unsigned long u_long;
typedef __builtin_va_list va_list;

#endif
