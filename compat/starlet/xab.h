/* Extended attribute blocks. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __XAB_LOADED
#define __XAB_LOADED 1
#pragma GCC system_header

#include "xabdef.h"

#endif
