/* Messages between the job controller and a symbiont. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __SMBDEF_LOADED
#define __SMBDEF_LOADED 1
#pragma GCC system_header

#include "smbmsgdef.h"

#endif
