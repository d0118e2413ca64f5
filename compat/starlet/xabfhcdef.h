/* Extended attribute blocks. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __XABFHCDEF_LOADED
#define __XABFHCDEF_LOADED 1
#pragma GCC system_header

#include "xabdef.h"

#endif
