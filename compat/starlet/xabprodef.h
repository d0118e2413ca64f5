/* Extended attribute blocks. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __XABPRODEF_LOADED
#define __XABPRODEF_LOADED 1
#pragma GCC system_header

#include "xabdef.h"

#endif
