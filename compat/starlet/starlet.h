/* System services. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __STARLET_LOADED
#define __STARLET_LOADED 1
#pragma GCC system_header

#include "vms$calls.h"

VMS$BEGIN_DECLARATIONS

#define SYS$CANEXH sys$canexh
#define SYS$CLREF sys$clref
#define SYS$DCLAST sys$dclast
#define SYS$DCLEXH sys$dclexh
#define SYS$EXIT sys$exit
#define SYS$HIBER sys$hiber
#define SYS$READEF sys$readef
#define SYS$SETAST sys$setast
#define SYS$SETEF sys$setef
#define SYS$SYNCH sys$synch
#define SYS$WAITFR sys$waitfr
#define SYS$WAKE sys$wake
#define SYS$WFLAND sys$wfland
#define SYS$WFLOR sys$wflor

#ifdef __NEW_STARLET
int sys$canexh(void *);
int sys$clref(unsigned int);
int sys$dclast(vms$routine, long, unsigned int);
int sys$dclexh(void *);
int sys$exit(unsigned int);
int sys$hiber(void);
int sys$readef(unsigned int, unsigned int *);
int sys$setast(unsigned int);
int sys$setef(unsigned int);
int sys$synch(unsigned int, struct _iosb *);
int sys$waitfr(unsigned int);
int sys$wake(unsigned int *, const void *);
int sys$wfland(unsigned int, unsigned int);
int sys$wflor(unsigned int, unsigned int);
#else
int sys$canexh(__unknown_params);
int sys$clref(__unknown_params);
int sys$dclast(__unknown_params);
int sys$dclexh(__unknown_params);
int sys$exit(__unknown_params);
int sys$hiber(__unknown_params);
int sys$readef(__unknown_params);
int sys$setast(__unknown_params);
int sys$setef(__unknown_params);
int sys$synch(__unknown_params);
int sys$waitfr(__unknown_params);
int sys$wake(__unknown_params);
int sys$wfland(__unknown_params);
int sys$wflor(__unknown_params);
#endif

#ifdef VMS$CALL_MACROS
static __inline__ int sys$canexh$bare(void) { return sys$canexh(0); }
#define sys$canexh(...) VMS$PADDED(sys$canexh, sys$canexh$bare, 1, __VA_ARGS__)
#define sys$clref(...) VMS$PADDED(sys$clref, sys$clref, 1, __VA_ARGS__)
#define sys$dclast(...) VMS$PADDED(sys$dclast, sys$dclast, 3, __VA_ARGS__)
#define sys$dclexh(...) VMS$PADDED(sys$dclexh, sys$dclexh, 1, __VA_ARGS__)
#define sys$exit(...) VMS$PADDED(sys$exit, sys$exit, 1, __VA_ARGS__)
#define sys$readef(...) VMS$PADDED(sys$readef, sys$readef, 2, __VA_ARGS__)
#define sys$setast(...) VMS$PADDED(sys$setast, sys$setast, 1, __VA_ARGS__)
#define sys$setef(...) VMS$PADDED(sys$setef, sys$setef, 1, __VA_ARGS__)
static __inline__ int sys$synch$bare(void) { return sys$synch(0, 0); }
#define sys$synch(...) VMS$PADDED(sys$synch, sys$synch$bare, 2, __VA_ARGS__)
#define sys$waitfr(...) VMS$PADDED(sys$waitfr, sys$waitfr, 1, __VA_ARGS__)
static __inline__ int sys$wake$bare(void) { return sys$wake(0, 0); }
#define sys$wake(...) VMS$PADDED(sys$wake, sys$wake$bare, 2, __VA_ARGS__)
#define sys$wfland(...) VMS$PADDED(sys$wfland, sys$wfland, 2, __VA_ARGS__)
#define sys$wflor(...) VMS$PADDED(sys$wflor, sys$wflor, 2, __VA_ARGS__)
#endif

VMS$END_DECLARATIONS

#endif
