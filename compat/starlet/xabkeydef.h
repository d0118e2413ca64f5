/* Extended attribute blocks. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __XABKEYDEF_LOADED
#define __XABKEYDEF_LOADED 1
#pragma GCC system_header

#include "xabdef.h"

#endif
