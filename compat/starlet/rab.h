/* The record access block. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __RAB_LOADED
#define __RAB_LOADED 1
#pragma GCC system_header

#include "rabdef.h"

#endif
