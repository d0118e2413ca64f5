/* Another name for <string.h>. */
#ifndef __MEMORY_LOADED
#define __MEMORY_LOADED 1

#include <string.h>

#endif
