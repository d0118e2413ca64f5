/* Extended attribute blocks. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __XABALLDEF_LOADED
#define __XABALLDEF_LOADED 1
#pragma GCC system_header

#include "xabdef.h"

#endif
