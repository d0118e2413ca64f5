/* LIB$ routines. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __LIB_ROUTINES_LOADED
#define __LIB_ROUTINES_LOADED 1
#pragma GCC system_header

#include "vms$calls.h"

VMS$BEGIN_DECLARATIONS

#define LIB$ADD_TIMES lib$add_times
#define LIB$DATE_TIME lib$date_time
#define LIB$DELETE_LOGICAL lib$delete_logical
#define LIB$FID_TO_NAME lib$fid_to_name
#define LIB$FREE_EF lib$free_ef
#define LIB$GET_EF lib$get_ef
#define LIB$GET_INPUT lib$get_input
#define LIB$GET_LOGICAL lib$get_logical
#define LIB$GETQUI lib$getqui
#define LIB$PUT_OUTPUT lib$put_output
#define LIB$RESERVE_EF lib$reserve_ef
#define LIB$SCOPY_DXDX lib$scopy_dxdx
#define LIB$SCOPY_R_DX lib$scopy_r_dx
#define LIB$SET_LOGICAL lib$set_logical
#define LIB$SFREE1_DD lib$sfree1_dd
#define LIB$SIGNAL lib$signal
#define LIB$STOP lib$stop
#define LIB$SUB_TIMES lib$sub_times
#define LIB$SYS_ASCTIM lib$sys_asctim
#define LIB$SYS_FAO lib$sys_fao
#define LIB$SYS_FAOL lib$sys_faol
#define LIB$SYS_GETMSG lib$sys_getmsg
#define LIB$SYS_TRNLOG lib$sys_trnlog
#define LIB$WAIT lib$wait

#ifdef __NEW_STARLET
unsigned int lib$add_times(void *, void *, void *);
unsigned int lib$date_time(void *);
unsigned int lib$delete_logical(const void *, const void *);
unsigned int lib$fid_to_name(const void *, void *, void *, unsigned short *, void *, unsigned int *);
unsigned int lib$free_ef(unsigned int *);
unsigned int lib$get_ef(unsigned int *);
unsigned int lib$get_input(void *, const void *, unsigned short *);
unsigned int lib$get_logical(const void *, void *, unsigned short *, const void *, void *, unsigned int *, unsigned char *, unsigned int *);
unsigned int lib$getqui(void *, void *, void *, const void *, void *, void *, void *, unsigned short *);
unsigned int lib$put_output(const void *);
unsigned int lib$reserve_ef(unsigned int *);
unsigned int lib$scopy_dxdx(const void *, void *);
unsigned int lib$scopy_r_dx(unsigned short *, void *, void *);
unsigned int lib$set_logical(const void *, const void *, const void *, unsigned int *, const void *);
unsigned int lib$sfree1_dd(void *);
unsigned int lib$signal(unsigned int, ...);
unsigned int lib$stop(unsigned int, ...);
unsigned int lib$sub_times(void *, void *, void *);
unsigned int lib$sys_asctim(unsigned short *, void *, void *, unsigned int *);
unsigned int lib$sys_fao(const void *, unsigned short *, void *, ...);
unsigned int lib$sys_faol(const void *, unsigned short *, void *, void *);
unsigned int lib$sys_getmsg(unsigned int *, unsigned short *, void *, unsigned int *, void *);
unsigned int lib$sys_trnlog(const void *, unsigned short *, void *, unsigned char *, unsigned char *, unsigned char *);
unsigned int lib$wait(void *, unsigned int *, unsigned int *);
#else
unsigned int lib$add_times(__unknown_params);
unsigned int lib$date_time(__unknown_params);
unsigned int lib$delete_logical(__unknown_params);
unsigned int lib$fid_to_name(__unknown_params);
unsigned int lib$free_ef(__unknown_params);
unsigned int lib$get_ef(__unknown_params);
unsigned int lib$get_input(__unknown_params);
unsigned int lib$get_logical(__unknown_params);
unsigned int lib$getqui(__unknown_params);
unsigned int lib$put_output(__unknown_params);
unsigned int lib$reserve_ef(__unknown_params);
unsigned int lib$scopy_dxdx(__unknown_params);
unsigned int lib$scopy_r_dx(__unknown_params);
unsigned int lib$set_logical(__unknown_params);
unsigned int lib$sfree1_dd(__unknown_params);
unsigned int lib$signal(__unknown_params);
unsigned int lib$stop(__unknown_params);
unsigned int lib$sub_times(__unknown_params);
unsigned int lib$sys_asctim(__unknown_params);
unsigned int lib$sys_fao(__unknown_params);
unsigned int lib$sys_faol(__unknown_params);
unsigned int lib$sys_getmsg(__unknown_params);
unsigned int lib$sys_trnlog(__unknown_params);
unsigned int lib$wait(__unknown_params);
#endif

#ifdef VMS$CALL_MACROS
#define lib$add_times(...) VMS$PADDED(lib$add_times, lib$add_times, 3, __VA_ARGS__)
#define lib$date_time(...) VMS$PADDED(lib$date_time, lib$date_time, 1, __VA_ARGS__)
#define lib$delete_logical(...) VMS$PADDED(lib$delete_logical, lib$delete_logical, 2, __VA_ARGS__)
#define lib$fid_to_name(...) VMS$PADDED(lib$fid_to_name, lib$fid_to_name, 6, __VA_ARGS__)
#define lib$free_ef(...) VMS$PADDED(lib$free_ef, lib$free_ef, 1, __VA_ARGS__)
#define lib$get_ef(...) VMS$PADDED(lib$get_ef, lib$get_ef, 1, __VA_ARGS__)
#define lib$get_input(...) VMS$PADDED(lib$get_input, lib$get_input, 3, __VA_ARGS__)
#define lib$get_logical(...) VMS$PADDED(lib$get_logical, lib$get_logical, 8, __VA_ARGS__)
#define lib$getqui(...) VMS$PADDED(lib$getqui, lib$getqui, 8, __VA_ARGS__)
#define lib$put_output(...) VMS$PADDED(lib$put_output, lib$put_output, 1, __VA_ARGS__)
#define lib$reserve_ef(...) VMS$PADDED(lib$reserve_ef, lib$reserve_ef, 1, __VA_ARGS__)
#define lib$scopy_dxdx(...) VMS$PADDED(lib$scopy_dxdx, lib$scopy_dxdx, 2, __VA_ARGS__)
#define lib$scopy_r_dx(...) VMS$PADDED(lib$scopy_r_dx, lib$scopy_r_dx, 3, __VA_ARGS__)
#define lib$set_logical(...) VMS$PADDED(lib$set_logical, lib$set_logical, 5, __VA_ARGS__)
#define lib$sfree1_dd(...) VMS$PADDED(lib$sfree1_dd, lib$sfree1_dd, 1, __VA_ARGS__)
unsigned int lib$signal$counted(int, ...);
#define lib$signal(...) VMS$COUNTED(lib$signal, lib$signal$counted, __VA_ARGS__)
unsigned int lib$stop$counted(int, ...);
#define lib$stop(...) VMS$COUNTED(lib$stop, lib$stop$counted, __VA_ARGS__)
#define lib$sub_times(...) VMS$PADDED(lib$sub_times, lib$sub_times, 3, __VA_ARGS__)
#define lib$sys_asctim(...) VMS$PADDED(lib$sys_asctim, lib$sys_asctim, 4, __VA_ARGS__)
unsigned int lib$sys_fao$counted(int, ...);
#define lib$sys_fao(...) VMS$COUNTED(lib$sys_fao, lib$sys_fao$counted, __VA_ARGS__)
#define lib$sys_faol(...) VMS$PADDED(lib$sys_faol, lib$sys_faol, 4, __VA_ARGS__)
#define lib$sys_getmsg(...) VMS$PADDED(lib$sys_getmsg, lib$sys_getmsg, 5, __VA_ARGS__)
#define lib$sys_trnlog(...) VMS$PADDED(lib$sys_trnlog, lib$sys_trnlog, 6, __VA_ARGS__)
#define lib$wait(...) VMS$PADDED(lib$wait, lib$wait, 3, __VA_ARGS__)
#endif

VMS$END_DECLARATIONS

#endif
