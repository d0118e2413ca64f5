/* System services. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __STARLET_LOADED
#define __STARLET_LOADED 1
#pragma GCC system_header

#include "vms$calls.h"

VMS$BEGIN_DECLARATIONS

#define SYS$ASCTIM sys$asctim
#define SYS$BINTIM sys$bintim
#define SYS$CANEXH sys$canexh
#define SYS$CANTIM sys$cantim
#define SYS$CANWAK sys$canwak
#define SYS$CLREF sys$clref
#define SYS$CRELNM sys$crelnm
#define SYS$DCLAST sys$dclast
#define SYS$DCLEXH sys$dclexh
#define SYS$DELLNM sys$dellnm
#define SYS$EXIT sys$exit
#define SYS$FAO sys$fao
#define SYS$FAOL sys$faol
#define SYS$GETMSG sys$getmsg
#define SYS$GETQUI sys$getqui
#define SYS$GETQUIW sys$getquiw
#define SYS$GETTIM sys$gettim
#define SYS$HIBER sys$hiber
#define SYS$NUMTIM sys$numtim
#define SYS$PUTMSG sys$putmsg
#define SYS$READEF sys$readef
#define SYS$SCHDWK sys$schdwk
#define SYS$SETAST sys$setast
#define SYS$SETEF sys$setef
#define SYS$SETIMR sys$setimr
#define SYS$SNDJBC sys$sndjbc
#define SYS$SNDJBCW sys$sndjbcw
#define SYS$SYNCH sys$synch
#define SYS$TRNLNM sys$trnlnm
#define SYS$TRNLOG sys$trnlog
#define SYS$WAITFR sys$waitfr
#define SYS$WAKE sys$wake
#define SYS$WFLAND sys$wfland
#define SYS$WFLOR sys$wflor

#ifdef __NEW_STARLET
int sys$asctim(unsigned short *, void *, void *, unsigned int);
int sys$bintim(const void *, void *);
int sys$canexh(void *);
int sys$cantim(long, unsigned int);
int sys$canwak(unsigned int *, const void *);
int sys$clref(unsigned int);
int sys$crelnm(unsigned int *, const void *, const void *, unsigned char *, const void *);
int sys$dclast(vms$routine, long, unsigned int);
int sys$dclexh(void *);
int sys$dellnm(const void *, const void *, unsigned char *);
int sys$exit(unsigned int, ...);
int sys$fao(const void *, unsigned short *, void *, ...);
int sys$faol(const void *, unsigned short *, void *, void *);
int sys$getmsg(unsigned int, unsigned short *, void *, unsigned int, void *);
int sys$getqui(unsigned int, unsigned short, unsigned int *, const void *, struct _iosb *, vms$routine, long);
int sys$getquiw(unsigned int, unsigned short, unsigned int *, const void *, struct _iosb *, vms$routine, long);
int sys$gettim(void *);
int sys$hiber(void);
int sys$numtim(void *, void *);
int sys$putmsg(void *, vms$routine, const void *, long);
int sys$readef(unsigned int, unsigned int *);
int sys$schdwk(unsigned int *, const void *, void *, void *);
int sys$setast(unsigned int);
int sys$setef(unsigned int);
int sys$setimr(unsigned int, void *, vms$routine, long, unsigned int);
int sys$sndjbc(unsigned int, unsigned short, unsigned int, const void *, struct _iosb *, vms$routine, long);
int sys$sndjbcw(unsigned int, unsigned short, unsigned int, const void *, struct _iosb *, vms$routine, long);
int sys$synch(unsigned int, struct _iosb *);
int sys$trnlnm(unsigned int *, const void *, const void *, unsigned char *, const void *);
int sys$trnlog(const void *, unsigned short *, void *, unsigned char *, unsigned char *, unsigned int);
int sys$waitfr(unsigned int);
int sys$wake(unsigned int *, const void *);
int sys$wfland(unsigned int, unsigned int);
int sys$wflor(unsigned int, unsigned int);
#else
int sys$asctim(__unknown_params);
int sys$bintim(__unknown_params);
int sys$canexh(__unknown_params);
int sys$cantim(__unknown_params);
int sys$canwak(__unknown_params);
int sys$clref(__unknown_params);
int sys$crelnm(__unknown_params);
int sys$dclast(__unknown_params);
int sys$dclexh(__unknown_params);
int sys$dellnm(__unknown_params);
int sys$exit(__unknown_params);
int sys$fao(__unknown_params);
int sys$faol(__unknown_params);
int sys$getmsg(__unknown_params);
int sys$getqui(__unknown_params);
int sys$getquiw(__unknown_params);
int sys$gettim(__unknown_params);
int sys$hiber(__unknown_params);
int sys$numtim(__unknown_params);
int sys$putmsg(__unknown_params);
int sys$readef(__unknown_params);
int sys$schdwk(__unknown_params);
int sys$setast(__unknown_params);
int sys$setef(__unknown_params);
int sys$setimr(__unknown_params);
int sys$sndjbc(__unknown_params);
int sys$sndjbcw(__unknown_params);
int sys$synch(__unknown_params);
int sys$trnlnm(__unknown_params);
int sys$trnlog(__unknown_params);
int sys$waitfr(__unknown_params);
int sys$wake(__unknown_params);
int sys$wfland(__unknown_params);
int sys$wflor(__unknown_params);
#endif

#ifdef VMS$CALL_MACROS
#define sys$asctim(...) VMS$PADDED(sys$asctim, sys$asctim, 4, __VA_ARGS__)
#define sys$bintim(...) VMS$PADDED(sys$bintim, sys$bintim, 2, __VA_ARGS__)
static __inline__ int sys$canexh$bare(void) { return sys$canexh(0); }
#define sys$canexh(...) VMS$PADDED(sys$canexh, sys$canexh$bare, 1, __VA_ARGS__)
static __inline__ int sys$cantim$bare(void) { return sys$cantim(0, 0); }
#define sys$cantim(...) VMS$PADDED(sys$cantim, sys$cantim$bare, 2, __VA_ARGS__)
static __inline__ int sys$canwak$bare(void) { return sys$canwak(0, 0); }
#define sys$canwak(...) VMS$PADDED(sys$canwak, sys$canwak$bare, 2, __VA_ARGS__)
#define sys$clref(...) VMS$PADDED(sys$clref, sys$clref, 1, __VA_ARGS__)
#define sys$crelnm(...) VMS$PADDED(sys$crelnm, sys$crelnm, 5, __VA_ARGS__)
#define sys$dclast(...) VMS$PADDED(sys$dclast, sys$dclast, 3, __VA_ARGS__)
#define sys$dclexh(...) VMS$PADDED(sys$dclexh, sys$dclexh, 1, __VA_ARGS__)
#define sys$dellnm(...) VMS$PADDED(sys$dellnm, sys$dellnm, 3, __VA_ARGS__)
int sys$exit$counted(int, ...);
#define sys$exit(...) VMS$COUNTED(sys$exit, sys$exit$counted, __VA_ARGS__)
int sys$fao$counted(int, ...);
#define sys$fao(...) VMS$COUNTED(sys$fao, sys$fao$counted, __VA_ARGS__)
#define sys$faol(...) VMS$PADDED(sys$faol, sys$faol, 4, __VA_ARGS__)
#define sys$getmsg(...) VMS$PADDED(sys$getmsg, sys$getmsg, 5, __VA_ARGS__)
#define sys$getqui(...) VMS$PADDED(sys$getqui, sys$getqui, 7, __VA_ARGS__)
#define sys$getquiw(...) VMS$PADDED(sys$getquiw, sys$getquiw, 7, __VA_ARGS__)
#define sys$gettim(...) VMS$PADDED(sys$gettim, sys$gettim, 1, __VA_ARGS__)
#define sys$numtim(...) VMS$PADDED(sys$numtim, sys$numtim, 2, __VA_ARGS__)
#define sys$putmsg(...) VMS$PADDED(sys$putmsg, sys$putmsg, 4, __VA_ARGS__)
#define sys$readef(...) VMS$PADDED(sys$readef, sys$readef, 2, __VA_ARGS__)
#define sys$schdwk(...) VMS$PADDED(sys$schdwk, sys$schdwk, 4, __VA_ARGS__)
#define sys$setast(...) VMS$PADDED(sys$setast, sys$setast, 1, __VA_ARGS__)
#define sys$setef(...) VMS$PADDED(sys$setef, sys$setef, 1, __VA_ARGS__)
#define sys$setimr(...) VMS$PADDED(sys$setimr, sys$setimr, 5, __VA_ARGS__)
#define sys$sndjbc(...) VMS$PADDED(sys$sndjbc, sys$sndjbc, 7, __VA_ARGS__)
#define sys$sndjbcw(...) VMS$PADDED(sys$sndjbcw, sys$sndjbcw, 7, __VA_ARGS__)
static __inline__ int sys$synch$bare(void) { return sys$synch(0, 0); }
#define sys$synch(...) VMS$PADDED(sys$synch, sys$synch$bare, 2, __VA_ARGS__)
#define sys$trnlnm(...) VMS$PADDED(sys$trnlnm, sys$trnlnm, 5, __VA_ARGS__)
#define sys$trnlog(...) VMS$PADDED(sys$trnlog, sys$trnlog, 6, __VA_ARGS__)
#define sys$waitfr(...) VMS$PADDED(sys$waitfr, sys$waitfr, 1, __VA_ARGS__)
static __inline__ int sys$wake$bare(void) { return sys$wake(0, 0); }
#define sys$wake(...) VMS$PADDED(sys$wake, sys$wake$bare, 2, __VA_ARGS__)
#define sys$wfland(...) VMS$PADDED(sys$wfland, sys$wfland, 2, __VA_ARGS__)
#define sys$wflor(...) VMS$PADDED(sys$wflor, sys$wflor, 2, __VA_ARGS__)
#endif

VMS$END_DECLARATIONS

#endif
