/* VAXC$ routines. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __VAXC_ROUTINES_LOADED
#define __VAXC_ROUTINES_LOADED 1
#pragma GCC system_header

#include "vms$calls.h"

VMS$BEGIN_DECLARATIONS

#define VAXC$ESTABLISH vaxc$establish

#ifdef __NEW_STARLET
unsigned int vaxc$establish(vms$routine);
#else
unsigned int vaxc$establish(__unknown_params);
#endif

#ifdef VMS$CALL_MACROS
#define vaxc$establish(...) VMS$PADDED(vaxc$establish, vaxc$establish, 1, __VA_ARGS__)
#endif

VMS$END_DECLARATIONS

#endif
