/* Symbol tables and control keys. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __LIBCLIDEF_LOADED
#define __LIBCLIDEF_LOADED 1
#pragma GCC system_header

#define LIB$K_CLI_LOCAL_SYM 1
#define LIB$K_CLI_GLOBAL_SYM 2
#define LIB$M_CLI_CTRLT 0x100000
#define LIB$M_CLI_CTRLY 0x2000000

#endif
