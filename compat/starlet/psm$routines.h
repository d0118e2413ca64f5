/* PSM$ routines. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __PSM_ROUTINES_LOADED
#define __PSM_ROUTINES_LOADED 1
#pragma GCC system_header

#include "vms$calls.h"

VMS$BEGIN_DECLARATIONS

#define PSM$PRINT psm$print
#define PSM$READ_ITEM_DX psm$read_item_dx
#define PSM$REPLACE psm$replace
#define PSM$REPORT psm$report

#ifdef __NEW_STARLET
unsigned int psm$print(unsigned int *, unsigned int *, unsigned int *, unsigned int *, unsigned int *);
unsigned int psm$read_item_dx(unsigned int *, unsigned int *, void *);
unsigned int psm$replace(unsigned int *, vms$routine);
unsigned int psm$report(unsigned int *, unsigned int *);
#else
unsigned int psm$print(__unknown_params);
unsigned int psm$read_item_dx(__unknown_params);
unsigned int psm$replace(__unknown_params);
unsigned int psm$report(__unknown_params);
#endif

#ifdef VMS$CALL_MACROS
static __inline__ unsigned int psm$print$bare(void) { return psm$print(0, 0, 0, 0, 0); }
#define psm$print(...) VMS$PADDED(psm$print, psm$print$bare, 5, __VA_ARGS__)
#define psm$read_item_dx(...) VMS$PADDED(psm$read_item_dx, psm$read_item_dx, 3, __VA_ARGS__)
#define psm$replace(...) VMS$PADDED(psm$replace, psm$replace, 2, __VA_ARGS__)
#define psm$report(...) VMS$PADDED(psm$report, psm$report, 2, __VA_ARGS__)
#endif

VMS$END_DECLARATIONS

#endif
