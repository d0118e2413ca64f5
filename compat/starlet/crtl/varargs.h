/* Variable argument lists as they were before ANSI C. vmscc rewrites the function's heading. */
#ifndef __VARARGS_LOADED
#define __VARARGS_LOADED 1

#include <stdarg.h>

struct vms$no_argument {};

#undef va_start
#define va_start(list, ...) __builtin_va_start(list, VMS$LAST_FIXED(__VA_ARGS__ __VA_OPT__(, ) va_alist, ))
#define VMS$LAST_FIXED(name, ...) name
#define va_dcl int va_alist;

#endif
