/* All the definitions of RMS. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __RMS_LOADED
#define __RMS_LOADED 1
#pragma GCC system_header

#include "fabdef.h"
#include "rabdef.h"
#include "namdef.h"
#include "xabdef.h"
#include "rmsdef.h"

#endif
