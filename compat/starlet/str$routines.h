/* STR$ routines. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __STR_ROUTINES_LOADED
#define __STR_ROUTINES_LOADED 1
#pragma GCC system_header

#include "vms$calls.h"

VMS$BEGIN_DECLARATIONS

#define STR$COPY_DX str$copy_dx
#define STR$COPY_R str$copy_r
#define STR$FREE1_DX str$free1_dx
#define STR$TRIM str$trim
#define STR$UPCASE str$upcase

#ifdef __NEW_STARLET
unsigned int str$copy_dx(void *, const void *);
unsigned int str$copy_r(void *, unsigned short *, void *);
unsigned int str$free1_dx(void *);
unsigned int str$trim(void *, const void *, unsigned short *);
unsigned int str$upcase(void *, const void *);
#else
unsigned int str$copy_dx(__unknown_params);
unsigned int str$copy_r(__unknown_params);
unsigned int str$free1_dx(__unknown_params);
unsigned int str$trim(__unknown_params);
unsigned int str$upcase(__unknown_params);
#endif

#ifdef VMS$CALL_MACROS
#define str$copy_dx(...) VMS$PADDED(str$copy_dx, str$copy_dx, 2, __VA_ARGS__)
#define str$copy_r(...) VMS$PADDED(str$copy_r, str$copy_r, 3, __VA_ARGS__)
#define str$free1_dx(...) VMS$PADDED(str$free1_dx, str$free1_dx, 1, __VA_ARGS__)
#define str$trim(...) VMS$PADDED(str$trim, str$trim, 3, __VA_ARGS__)
#define str$upcase(...) VMS$PADDED(str$upcase, str$upcase, 2, __VA_ARGS__)
#endif

VMS$END_DECLARATIONS

#endif
