/* Extended attribute blocks. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __XABSUMDEF_LOADED
#define __XABSUMDEF_LOADED 1
#pragma GCC system_header

#include "xabdef.h"

#endif
