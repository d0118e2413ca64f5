/* Extended attribute blocks. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __XABDATDEF_LOADED
#define __XABDATDEF_LOADED 1
#pragma GCC system_header

#include "xabdef.h"

#endif
