/* The file access block. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __FAB_LOADED
#define __FAB_LOADED 1
#pragma GCC system_header

#include "fabdef.h"

#endif
