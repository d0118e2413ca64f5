/* Common definitions. */
#ifndef __STDDEF_LOADED
#define __STDDEF_LOADED 1

#include <types.h>

#define offsetof(type, member) __builtin_offsetof(type, member)

#endif
