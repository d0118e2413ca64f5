/* Flags and number formats for LIB$WAIT. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __LIBWAITDEF_LOADED
#define __LIBWAITDEF_LOADED 1
#pragma GCC system_header

#define LIB$K_WAKE 0
#define LIB$K_NOWAKE 1
#define LIB$K_VAX_F 0
#define LIB$K_VAX_D 1
#define LIB$K_VAX_G 2
#define LIB$K_VAX_H 3
#define LIB$K_IEEE_S 4
#define LIB$K_IEEE_T 5

#endif
