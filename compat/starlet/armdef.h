/* Access rights. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __ARMDEF_LOADED
#define __ARMDEF_LOADED 1
#pragma GCC system_header

#define ARM$M_READ 0x1
#define ARM$M_WRITE 0x2
#define ARM$M_EXECUTE 0x4
#define ARM$M_DELETE 0x8
#define ARM$M_CONTROL 0x10
#define ARM$M_CREATE 0x4
#define ARM$M_LOCK 0x4
#define ARM$M_PHYSICAL 0x4
#define ARM$M_LOGICAL 0x8
#define ARM$M_ASSOCIATE 0x1
#define ARM$M_SUBMIT 0x2
#define ARM$M_MANAGE 0x4
#define ARM$S_ARMDEF 4
#define ARM$S_FILL 27
#define ARM$V_READ 0
#define ARM$V_WRITE 1
#define ARM$V_EXECUTE 2
#define ARM$V_DELETE 3
#define ARM$V_CONTROL 4
#define ARM$V_FILL 5
#define ARM$V_CREATE 2
#define ARM$V_LOCK 2
#define ARM$V_PHYSICAL 2
#define ARM$V_LOGICAL 3
#define ARM$V_ASSOCIATE 0
#define ARM$V_SUBMIT 1
#define ARM$V_MANAGE 2

#endif
