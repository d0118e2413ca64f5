/* Special event flag numbers. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __EFNDEF_LOADED
#define __EFNDEF_LOADED 1
#pragma GCC system_header

#define EFN$C_ENF 128
#define EFN$C_CTX 129

#endif
