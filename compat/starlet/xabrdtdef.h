/* Extended attribute blocks. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __XABRDTDEF_LOADED
#define __XABRDTDEF_LOADED 1
#pragma GCC system_header

#include "xabdef.h"

#endif
