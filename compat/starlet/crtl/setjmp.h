/* Jumps out of functions. */
#ifndef __SETJMP_LOADED
#define __SETJMP_LOADED 1

/* Holds Linux's 64-bit structure, and the stack pointer. */
typedef long long jmp_buf[26];
typedef long long sigjmp_buf[26];

__attribute__((__returns_twice__)) int setjmp(jmp_buf);
__attribute__((__returns_twice__)) int sigsetjmp(sigjmp_buf, int);
__attribute__((__noreturn__)) void longjmp(jmp_buf, int);
__attribute__((__noreturn__)) void siglongjmp(sigjmp_buf, int);

#endif
