/* Argument descriptors. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __DSCDEF_LOADED
#define __DSCDEF_LOADED 1
#pragma GCC system_header

#include "descrip.h"

#endif
