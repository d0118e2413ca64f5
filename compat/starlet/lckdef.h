/* Lock modes and flags. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __LCKDEF_LOADED
#define __LCKDEF_LOADED 1
#pragma GCC system_header

#define LCK$M_VALBLK 0x1
#define LCK$M_CONVERT 0x2
#define LCK$M_NOQUEUE 0x4
#define LCK$M_SYNCSTS 0x8
#define LCK$M_SYSTEM 0x10
#define LCK$M_NOQUOTA 0x20
#define LCK$M_CVTSYS 0x40
#define LCK$M_RECOVER 0x80
#define LCK$M_PROTECT 0x100
#define LCK$M_NODLCKWT 0x200
#define LCK$M_NODLCKBLK 0x400
#define LCK$M_EXPEDITE 0x800
#define LCK$M_QUECVT 0x1000
#define LCK$M_BYPASS 0x2000
#define LCK$M_NOIOLOCK8 0x4000
#define LCK$M_NOFORK 0x8000
#define LCK$M_DEQALL 0x1
#define LCK$M_CANCEL 0x2
#define LCK$M_INVVALBLK 0x4
#define LCK$M_RESV_NOIOLOCK8 0x4000
#define LCK$M_RESV_NOFORK 0x8000
#define LCK$K_NLMODE 0
#define LCK$K_CRMODE 1
#define LCK$K_CWMODE 2
#define LCK$K_PRMODE 3
#define LCK$K_PWMODE 4
#define LCK$K_EXMODE 5
#define LCK$S_LCKDEF 3
#define LCK$V_VALBLK 0
#define LCK$V_CONVERT 1
#define LCK$V_NOQUEUE 2
#define LCK$V_SYNCSTS 3
#define LCK$V_SYSTEM 4
#define LCK$V_NOQUOTA 5
#define LCK$V_CVTSYS 6
#define LCK$V_RECOVER 7
#define LCK$V_PROTECT 8
#define LCK$V_NODLCKWT 9
#define LCK$V_NODLCKBLK 10
#define LCK$V_EXPEDITE 11
#define LCK$V_QUECVT 12
#define LCK$V_BYPASS 13
#define LCK$V_NOIOLOCK8 14
#define LCK$V_NOFORK 15
#define LCK$V_DEQALL 0
#define LCK$V_CANCEL 1
#define LCK$V_INVVALBLK 2

#endif
