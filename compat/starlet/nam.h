/* The name block. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __NAM_LOADED
#define __NAM_LOADED 1
#pragma GCC system_header

#include "namdef.h"

#endif
