/* Access modes. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __PSLDEF_LOADED
#define __PSLDEF_LOADED 1
#pragma GCC system_header

#define PSL$M_PRVMOD 0x3
#define PSL$M_CURMOD 0x18
#define PSL$M_IPL 0x1F00
#define PSL$V_MAX_PS_REG_BIT 13
#define PSL$C_KERNEL 0
#define PSL$C_EXEC 1
#define PSL$C_SUPER 2
#define PSL$C_USER 3
#define PSL$S_PSLDEF 2
#define PSL$S_PRVMOD 2
#define PSL$S_CURMOD 2
#define PSL$S_IPL 5
#define PSL$V_PRVMOD 0
#define PSL$V_CURMOD 3
#define PSL$V_IPL 8

#endif
