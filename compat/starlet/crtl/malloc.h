/* Another name for <stdlib.h>. */
#ifndef __MALLOC_LOADED
#define __MALLOC_LOADED 1

#include <stdlib.h>

#endif
