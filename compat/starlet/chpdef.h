/* $CHECK_ACCESS item codes. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __CHPDEF_LOADED
#define __CHPDEF_LOADED 1
#pragma GCC system_header

#define CHP$_END 0
#define CHP$_ACCESS 1
#define CHP$_FLAGS 2
#define CHP$_PRIV 3
#define CHP$_ACMODE 4
#define CHP$_MATCHEDACE 17
#define CHP$_PRIVUSED 18
#define CHP$M_OBSERVE 0x1
#define CHP$M_ALTER 0x2
#define CHP$M_READ 0x1
#define CHP$M_WRITE 0x2
#define CHP$M_USEREADALL 0x4
#define CHP$M_AUDIT 0x8

#endif
