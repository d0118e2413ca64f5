/* Extended attribute blocks. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __XABITMDEF_LOADED
#define __XABITMDEF_LOADED 1
#pragma GCC system_header

#include "xabdef.h"

#endif
