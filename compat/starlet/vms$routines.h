/* VMS$ routines. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __VMS_ROUTINES_LOADED
#define __VMS_ROUTINES_LOADED 1
#pragma GCC system_header

#include "vms$calls.h"

VMS$BEGIN_DECLARATIONS

#define VMS$ADD_MESSAGES vms$add_messages
#define VMS$LIST_LOGICAL_NAMES vms$list_logical_names
#define VMS$LOAD_LOGICAL_NAMES vms$load_logical_names
#define VMS$SAVE_LOGICAL_NAMES vms$save_logical_names

#ifdef __NEW_STARLET
unsigned int vms$add_messages(void *, unsigned int);
unsigned int vms$list_logical_names(const void *, void *, unsigned int *);
unsigned int vms$load_logical_names(unsigned int);
unsigned int vms$save_logical_names(unsigned int);
#else
unsigned int vms$add_messages(__unknown_params);
unsigned int vms$list_logical_names(__unknown_params);
unsigned int vms$load_logical_names(__unknown_params);
unsigned int vms$save_logical_names(__unknown_params);
#endif

#ifdef VMS$CALL_MACROS
#define vms$add_messages(...) VMS$PADDED(vms$add_messages, vms$add_messages, 2, __VA_ARGS__)
#define vms$list_logical_names(...) VMS$PADDED(vms$list_logical_names, vms$list_logical_names, 3, __VA_ARGS__)
#define vms$load_logical_names(...) VMS$PADDED(vms$load_logical_names, vms$load_logical_names, 1, __VA_ARGS__)
#define vms$save_logical_names(...) VMS$PADDED(vms$save_logical_names, vms$save_logical_names, 1, __VA_ARGS__)
#endif

VMS$END_DECLARATIONS

#endif
