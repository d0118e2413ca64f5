/* DEC's name for <fcntl.h>. */
#ifndef __FILE_LOADED
#define __FILE_LOADED 1

#include <fcntl.h>

#endif
