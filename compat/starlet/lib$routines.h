/* LIB$ routines. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __LIB_ROUTINES_LOADED
#define __LIB_ROUTINES_LOADED 1
#pragma GCC system_header

#include "vms$calls.h"

VMS$BEGIN_DECLARATIONS

#define LIB$ADD_TIMES lib$add_times
#define LIB$ADDX lib$addx
#define LIB$ANALYZE_SDESC lib$analyze_sdesc
#define LIB$CREATE_DIR lib$create_dir
#define LIB$CVT_DTB lib$cvt_dtb
#define LIB$CVT_FROM_INTERNAL_TIME lib$cvt_from_internal_time
#define LIB$CVT_HTB lib$cvt_htb
#define LIB$CVT_OTB lib$cvt_otb
#define LIB$CVT_TO_INTERNAL_TIME lib$cvt_to_internal_time
#define LIB$CVT_VECTIM lib$cvt_vectim
#define LIB$DATE_TIME lib$date_time
#define LIB$DAY lib$day
#define LIB$DAY_OF_WEEK lib$day_of_week
#define LIB$DELETE_FILE lib$delete_file
#define LIB$DELETE_LOGICAL lib$delete_logical
#define LIB$DELETE_SYMBOL lib$delete_symbol
#define LIB$DO_COMMAND lib$do_command
#define LIB$EDIV lib$ediv
#define LIB$EMUL lib$emul
#define LIB$ESTABLISH lib$establish
#define LIB$EXTV lib$extv
#define LIB$EXTZV lib$extzv
#define LIB$FFC lib$ffc
#define LIB$FFS lib$ffs
#define LIB$FID_TO_NAME lib$fid_to_name
#define LIB$FIND_FILE lib$find_file
#define LIB$FIND_FILE_END lib$find_file_end
#define LIB$FORMAT_SOGW_PROT lib$format_sogw_prot
#define LIB$FREE_EF lib$free_ef
#define LIB$FREE_LUN lib$free_lun
#define LIB$FREE_VM lib$free_vm
#define LIB$GET_ACCNAM lib$get_accnam
#define LIB$GET_EF lib$get_ef
#define LIB$GET_FOREIGN lib$get_foreign
#define LIB$GET_INPUT lib$get_input
#define LIB$GET_LOGICAL lib$get_logical
#define LIB$GET_LUN lib$get_lun
#define LIB$GET_SYMBOL lib$get_symbol
#define LIB$GET_VM lib$get_vm
#define LIB$GETDVI lib$getdvi
#define LIB$GETJPI lib$getjpi
#define LIB$GETQUI lib$getqui
#define LIB$GETSYI lib$getsyi
#define LIB$INDEX lib$index
#define LIB$INSQHI lib$insqhi
#define LIB$INSQTI lib$insqti
#define LIB$INSV lib$insv
#define LIB$LEN lib$len
#define LIB$LOCC lib$locc
#define LIB$MATCH_COND lib$match_cond
#define LIB$MATCHC lib$matchc
#define LIB$MOVC3 lib$movc3
#define LIB$MOVC5 lib$movc5
#define LIB$MOVTC lib$movtc
#define LIB$MULT_DELTA_TIME lib$mult_delta_time
#define LIB$PARSE_SOGW_PROT lib$parse_sogw_prot
#define LIB$PUT_OUTPUT lib$put_output
#define LIB$REMQHI lib$remqhi
#define LIB$REMQTI lib$remqti
#define LIB$RENAME_FILE lib$rename_file
#define LIB$RESERVE_EF lib$reserve_ef
#define LIB$REVERT lib$revert
#define LIB$SCOPY_DXDX lib$scopy_dxdx
#define LIB$SCOPY_R_DX lib$scopy_r_dx
#define LIB$SET_LOGICAL lib$set_logical
#define LIB$SET_SYMBOL lib$set_symbol
#define LIB$SFREE1_DD lib$sfree1_dd
#define LIB$SGET1_DD lib$sget1_dd
#define LIB$SIG_TO_RET lib$sig_to_ret
#define LIB$SIG_TO_STOP lib$sig_to_stop
#define LIB$SIGNAL lib$signal
#define LIB$SKPC lib$skpc
#define LIB$SPAWN lib$spawn
#define LIB$STOP lib$stop
#define LIB$SUB_TIMES lib$sub_times
#define LIB$SUBX lib$subx
#define LIB$SYS_ASCTIM lib$sys_asctim
#define LIB$SYS_FAO lib$sys_fao
#define LIB$SYS_FAOL lib$sys_faol
#define LIB$SYS_GETMSG lib$sys_getmsg
#define LIB$SYS_TRNLOG lib$sys_trnlog
#define LIB$WAIT lib$wait

#ifdef __NEW_STARLET
unsigned int lib$add_times(void *, void *, void *);
unsigned int lib$addx(void *, void *, void *, void *);
unsigned int lib$analyze_sdesc(const void *, unsigned short *, void *);
unsigned int lib$create_dir(const void *, unsigned int *, unsigned short *, unsigned short *, unsigned short *, unsigned short *, unsigned int *);
unsigned int lib$cvt_dtb(unsigned int, void *, void *);
unsigned int lib$cvt_from_internal_time(unsigned int *, unsigned int *, void *);
unsigned int lib$cvt_htb(unsigned int, void *, void *);
unsigned int lib$cvt_otb(unsigned int, void *, void *);
unsigned int lib$cvt_to_internal_time(unsigned int *, void *, void *);
unsigned int lib$cvt_vectim(void *, void *);
unsigned int lib$date_time(void *);
unsigned int lib$day(void *, void *, void *);
unsigned int lib$day_of_week(void *, unsigned int *);
unsigned int lib$delete_file(const void *, const void *, const void *, vms$routine, vms$routine, vms$routine, long, void *, unsigned int *, unsigned int *);
unsigned int lib$delete_logical(const void *, const void *);
unsigned int lib$delete_symbol(const void *, void *);
unsigned int lib$do_command(const void *);
unsigned int lib$ediv(void *, void *, void *, void *);
unsigned int lib$emul(void *, void *, void *, void *);
unsigned int lib$establish(vms$routine);
unsigned int lib$extv(void *, unsigned char *, void *);
unsigned int lib$extzv(void *, unsigned char *, void *);
unsigned int lib$ffc(void *, unsigned char *, void *, void *);
unsigned int lib$ffs(void *, unsigned char *, void *, void *);
unsigned int lib$fid_to_name(const void *, void *, void *, unsigned short *, void *, unsigned int *);
unsigned int lib$find_file(const void *, void *, unsigned int *, const void *, const void *, unsigned int *, unsigned int *);
unsigned int lib$find_file_end(unsigned int *);
unsigned int lib$format_sogw_prot(unsigned short *, void *, void *, const void *, const void *, void *, unsigned short *);
unsigned int lib$free_ef(unsigned int *);
unsigned int lib$free_lun(void *);
unsigned int lib$free_vm(void *, void *, unsigned int *);
unsigned int lib$get_accnam(const void *, unsigned int *, void *);
unsigned int lib$get_ef(unsigned int *);
unsigned int lib$get_foreign(void *, const void *, unsigned short *, unsigned int *);
unsigned int lib$get_input(void *, const void *, unsigned short *);
unsigned int lib$get_logical(const void *, void *, unsigned short *, const void *, void *, unsigned int *, unsigned char *, unsigned int *);
unsigned int lib$get_lun(void *);
unsigned int lib$get_symbol(const void *, void *, unsigned short *, void *);
unsigned int lib$get_vm(void *, void *, unsigned int *);
unsigned int lib$getdvi(void *, unsigned short *, const void *, void *, void *, unsigned short *);
unsigned int lib$getjpi(void *, unsigned int *, const void *, void *, void *, unsigned short *);
unsigned int lib$getqui(void *, void *, void *, const void *, void *, void *, void *, unsigned short *);
unsigned int lib$getsyi(void *, void *, void *, unsigned short *, unsigned int *, const void *);
unsigned int lib$index(const void *, const void *);
unsigned int lib$insqhi(void *, void *, unsigned int *);
unsigned int lib$insqti(void *, void *, unsigned int *);
unsigned int lib$insv(void *, void *, unsigned char *, void *);
unsigned int lib$len(const void *);
unsigned int lib$locc(const void *, const void *);
unsigned int lib$match_cond(unsigned int *, unsigned int *, ...);
unsigned int lib$matchc(const void *, const void *);
unsigned int lib$movc3(unsigned short *, void *, void *);
unsigned int lib$movc5(unsigned short *, void *, void *, unsigned short *, void *);
unsigned int lib$movtc(const void *, const void *, const void *, void *);
unsigned int lib$mult_delta_time(void *, void *);
unsigned int lib$parse_sogw_prot(const void *, void *, unsigned short *, unsigned short *, unsigned short *);
unsigned int lib$put_output(const void *);
unsigned int lib$remqhi(void *, void *, unsigned int *);
unsigned int lib$remqti(void *, void *, unsigned int *);
unsigned int lib$rename_file(const void *, const void *, const void *, const void *, unsigned int *, vms$routine, vms$routine, vms$routine, long, void *, void *, unsigned int *);
unsigned int lib$reserve_ef(unsigned int *);
unsigned int lib$revert(void);
unsigned int lib$scopy_dxdx(const void *, void *);
unsigned int lib$scopy_r_dx(unsigned short *, void *, void *);
unsigned int lib$set_logical(const void *, const void *, const void *, unsigned int *, const void *);
unsigned int lib$set_symbol(const void *, const void *, void *);
unsigned int lib$sfree1_dd(void *);
unsigned int lib$sget1_dd(unsigned short *, void *);
unsigned int lib$sig_to_ret(void *, void *);
unsigned int lib$sig_to_stop(void *, void *);
unsigned int lib$signal(unsigned int, ...);
unsigned int lib$skpc(const void *, const void *);
unsigned int lib$spawn(const void *, const void *, const void *, unsigned int *, const void *, unsigned int *, unsigned int *, unsigned char *, vms$routine, long, const void *, const void *, const void *);
unsigned int lib$stop(unsigned int, ...);
unsigned int lib$sub_times(void *, void *, void *);
unsigned int lib$subx(void *, void *, void *, void *);
unsigned int lib$sys_asctim(unsigned short *, void *, void *, unsigned int *);
unsigned int lib$sys_fao(const void *, unsigned short *, void *, ...);
unsigned int lib$sys_faol(const void *, unsigned short *, void *, void *);
unsigned int lib$sys_getmsg(unsigned int *, unsigned short *, void *, unsigned int *, void *);
unsigned int lib$sys_trnlog(const void *, unsigned short *, void *, unsigned char *, unsigned char *, unsigned char *);
unsigned int lib$wait(void *, unsigned int *, unsigned int *);
#else
unsigned int lib$add_times(__unknown_params);
unsigned int lib$addx(__unknown_params);
unsigned int lib$analyze_sdesc(__unknown_params);
unsigned int lib$create_dir(__unknown_params);
unsigned int lib$cvt_dtb(__unknown_params);
unsigned int lib$cvt_from_internal_time(__unknown_params);
unsigned int lib$cvt_htb(__unknown_params);
unsigned int lib$cvt_otb(__unknown_params);
unsigned int lib$cvt_to_internal_time(__unknown_params);
unsigned int lib$cvt_vectim(__unknown_params);
unsigned int lib$date_time(__unknown_params);
unsigned int lib$day(__unknown_params);
unsigned int lib$day_of_week(__unknown_params);
unsigned int lib$delete_file(__unknown_params);
unsigned int lib$delete_logical(__unknown_params);
unsigned int lib$delete_symbol(__unknown_params);
unsigned int lib$do_command(__unknown_params);
unsigned int lib$ediv(__unknown_params);
unsigned int lib$emul(__unknown_params);
unsigned int lib$establish(__unknown_params);
unsigned int lib$extv(__unknown_params);
unsigned int lib$extzv(__unknown_params);
unsigned int lib$ffc(__unknown_params);
unsigned int lib$ffs(__unknown_params);
unsigned int lib$fid_to_name(__unknown_params);
unsigned int lib$find_file(__unknown_params);
unsigned int lib$find_file_end(__unknown_params);
unsigned int lib$format_sogw_prot(__unknown_params);
unsigned int lib$free_ef(__unknown_params);
unsigned int lib$free_lun(__unknown_params);
unsigned int lib$free_vm(__unknown_params);
unsigned int lib$get_accnam(__unknown_params);
unsigned int lib$get_ef(__unknown_params);
unsigned int lib$get_foreign(__unknown_params);
unsigned int lib$get_input(__unknown_params);
unsigned int lib$get_logical(__unknown_params);
unsigned int lib$get_lun(__unknown_params);
unsigned int lib$get_symbol(__unknown_params);
unsigned int lib$get_vm(__unknown_params);
unsigned int lib$getdvi(__unknown_params);
unsigned int lib$getjpi(__unknown_params);
unsigned int lib$getqui(__unknown_params);
unsigned int lib$getsyi(__unknown_params);
unsigned int lib$index(__unknown_params);
unsigned int lib$insqhi(__unknown_params);
unsigned int lib$insqti(__unknown_params);
unsigned int lib$insv(__unknown_params);
unsigned int lib$len(__unknown_params);
unsigned int lib$locc(__unknown_params);
unsigned int lib$match_cond(__unknown_params);
unsigned int lib$matchc(__unknown_params);
unsigned int lib$movc3(__unknown_params);
unsigned int lib$movc5(__unknown_params);
unsigned int lib$movtc(__unknown_params);
unsigned int lib$mult_delta_time(__unknown_params);
unsigned int lib$parse_sogw_prot(__unknown_params);
unsigned int lib$put_output(__unknown_params);
unsigned int lib$remqhi(__unknown_params);
unsigned int lib$remqti(__unknown_params);
unsigned int lib$rename_file(__unknown_params);
unsigned int lib$reserve_ef(__unknown_params);
unsigned int lib$revert(__unknown_params);
unsigned int lib$scopy_dxdx(__unknown_params);
unsigned int lib$scopy_r_dx(__unknown_params);
unsigned int lib$set_logical(__unknown_params);
unsigned int lib$set_symbol(__unknown_params);
unsigned int lib$sfree1_dd(__unknown_params);
unsigned int lib$sget1_dd(__unknown_params);
unsigned int lib$sig_to_ret(__unknown_params);
unsigned int lib$sig_to_stop(__unknown_params);
unsigned int lib$signal(__unknown_params);
unsigned int lib$skpc(__unknown_params);
unsigned int lib$spawn(__unknown_params);
unsigned int lib$stop(__unknown_params);
unsigned int lib$sub_times(__unknown_params);
unsigned int lib$subx(__unknown_params);
unsigned int lib$sys_asctim(__unknown_params);
unsigned int lib$sys_fao(__unknown_params);
unsigned int lib$sys_faol(__unknown_params);
unsigned int lib$sys_getmsg(__unknown_params);
unsigned int lib$sys_trnlog(__unknown_params);
unsigned int lib$wait(__unknown_params);
#endif

#ifdef VMS$CALL_MACROS
#define lib$add_times(...) VMS$PADDED(lib$add_times, lib$add_times, 3, __VA_ARGS__)
#define lib$addx(...) VMS$PADDED(lib$addx, lib$addx, 4, __VA_ARGS__)
#define lib$analyze_sdesc(...) VMS$PADDED(lib$analyze_sdesc, lib$analyze_sdesc, 3, __VA_ARGS__)
#define lib$create_dir(...) VMS$PADDED(lib$create_dir, lib$create_dir, 7, __VA_ARGS__)
#define lib$cvt_dtb(...) VMS$PADDED(lib$cvt_dtb, lib$cvt_dtb, 3, __VA_ARGS__)
#define lib$cvt_from_internal_time(...) VMS$PADDED(lib$cvt_from_internal_time, lib$cvt_from_internal_time, 3, __VA_ARGS__)
#define lib$cvt_htb(...) VMS$PADDED(lib$cvt_htb, lib$cvt_htb, 3, __VA_ARGS__)
#define lib$cvt_otb(...) VMS$PADDED(lib$cvt_otb, lib$cvt_otb, 3, __VA_ARGS__)
#define lib$cvt_to_internal_time(...) VMS$PADDED(lib$cvt_to_internal_time, lib$cvt_to_internal_time, 3, __VA_ARGS__)
#define lib$cvt_vectim(...) VMS$PADDED(lib$cvt_vectim, lib$cvt_vectim, 2, __VA_ARGS__)
#define lib$date_time(...) VMS$PADDED(lib$date_time, lib$date_time, 1, __VA_ARGS__)
#define lib$day(...) VMS$PADDED(lib$day, lib$day, 3, __VA_ARGS__)
#define lib$day_of_week(...) VMS$PADDED(lib$day_of_week, lib$day_of_week, 2, __VA_ARGS__)
#define lib$delete_file(...) VMS$PADDED(lib$delete_file, lib$delete_file, 10, __VA_ARGS__)
#define lib$delete_logical(...) VMS$PADDED(lib$delete_logical, lib$delete_logical, 2, __VA_ARGS__)
#define lib$delete_symbol(...) VMS$PADDED(lib$delete_symbol, lib$delete_symbol, 2, __VA_ARGS__)
#define lib$do_command(...) VMS$PADDED(lib$do_command, lib$do_command, 1, __VA_ARGS__)
#define lib$ediv(...) VMS$PADDED(lib$ediv, lib$ediv, 4, __VA_ARGS__)
#define lib$emul(...) VMS$PADDED(lib$emul, lib$emul, 4, __VA_ARGS__)
#define lib$establish(...) VMS$PADDED(lib$establish, lib$establish, 1, __VA_ARGS__)
#define lib$extv(...) VMS$PADDED(lib$extv, lib$extv, 3, __VA_ARGS__)
#define lib$extzv(...) VMS$PADDED(lib$extzv, lib$extzv, 3, __VA_ARGS__)
#define lib$ffc(...) VMS$PADDED(lib$ffc, lib$ffc, 4, __VA_ARGS__)
#define lib$ffs(...) VMS$PADDED(lib$ffs, lib$ffs, 4, __VA_ARGS__)
#define lib$fid_to_name(...) VMS$PADDED(lib$fid_to_name, lib$fid_to_name, 6, __VA_ARGS__)
#define lib$find_file(...) VMS$PADDED(lib$find_file, lib$find_file, 7, __VA_ARGS__)
#define lib$find_file_end(...) VMS$PADDED(lib$find_file_end, lib$find_file_end, 1, __VA_ARGS__)
#define lib$format_sogw_prot(...) VMS$PADDED(lib$format_sogw_prot, lib$format_sogw_prot, 7, __VA_ARGS__)
#define lib$free_ef(...) VMS$PADDED(lib$free_ef, lib$free_ef, 1, __VA_ARGS__)
#define lib$free_lun(...) VMS$PADDED(lib$free_lun, lib$free_lun, 1, __VA_ARGS__)
#define lib$free_vm(...) VMS$PADDED(lib$free_vm, lib$free_vm, 3, __VA_ARGS__)
#define lib$get_accnam(...) VMS$PADDED(lib$get_accnam, lib$get_accnam, 3, __VA_ARGS__)
#define lib$get_ef(...) VMS$PADDED(lib$get_ef, lib$get_ef, 1, __VA_ARGS__)
#define lib$get_foreign(...) VMS$PADDED(lib$get_foreign, lib$get_foreign, 4, __VA_ARGS__)
#define lib$get_input(...) VMS$PADDED(lib$get_input, lib$get_input, 3, __VA_ARGS__)
#define lib$get_logical(...) VMS$PADDED(lib$get_logical, lib$get_logical, 8, __VA_ARGS__)
#define lib$get_lun(...) VMS$PADDED(lib$get_lun, lib$get_lun, 1, __VA_ARGS__)
#define lib$get_symbol(...) VMS$PADDED(lib$get_symbol, lib$get_symbol, 4, __VA_ARGS__)
#define lib$get_vm(...) VMS$PADDED(lib$get_vm, lib$get_vm, 3, __VA_ARGS__)
#define lib$getdvi(...) VMS$PADDED(lib$getdvi, lib$getdvi, 6, __VA_ARGS__)
#define lib$getjpi(...) VMS$PADDED(lib$getjpi, lib$getjpi, 6, __VA_ARGS__)
#define lib$getqui(...) VMS$PADDED(lib$getqui, lib$getqui, 8, __VA_ARGS__)
#define lib$getsyi(...) VMS$PADDED(lib$getsyi, lib$getsyi, 6, __VA_ARGS__)
#define lib$index(...) VMS$PADDED(lib$index, lib$index, 2, __VA_ARGS__)
#define lib$insqhi(...) VMS$PADDED(lib$insqhi, lib$insqhi, 3, __VA_ARGS__)
#define lib$insqti(...) VMS$PADDED(lib$insqti, lib$insqti, 3, __VA_ARGS__)
#define lib$insv(...) VMS$PADDED(lib$insv, lib$insv, 4, __VA_ARGS__)
#define lib$len(...) VMS$PADDED(lib$len, lib$len, 1, __VA_ARGS__)
#define lib$locc(...) VMS$PADDED(lib$locc, lib$locc, 2, __VA_ARGS__)
unsigned int lib$match_cond$counted(int, ...);
#define lib$match_cond(...) VMS$COUNTED(lib$match_cond, lib$match_cond$counted, __VA_ARGS__)
#define lib$matchc(...) VMS$PADDED(lib$matchc, lib$matchc, 2, __VA_ARGS__)
#define lib$movc3(...) VMS$PADDED(lib$movc3, lib$movc3, 3, __VA_ARGS__)
#define lib$movc5(...) VMS$PADDED(lib$movc5, lib$movc5, 5, __VA_ARGS__)
#define lib$movtc(...) VMS$PADDED(lib$movtc, lib$movtc, 4, __VA_ARGS__)
#define lib$mult_delta_time(...) VMS$PADDED(lib$mult_delta_time, lib$mult_delta_time, 2, __VA_ARGS__)
#define lib$parse_sogw_prot(...) VMS$PADDED(lib$parse_sogw_prot, lib$parse_sogw_prot, 5, __VA_ARGS__)
#define lib$put_output(...) VMS$PADDED(lib$put_output, lib$put_output, 1, __VA_ARGS__)
#define lib$remqhi(...) VMS$PADDED(lib$remqhi, lib$remqhi, 3, __VA_ARGS__)
#define lib$remqti(...) VMS$PADDED(lib$remqti, lib$remqti, 3, __VA_ARGS__)
#define lib$rename_file(...) VMS$PADDED(lib$rename_file, lib$rename_file, 12, __VA_ARGS__)
#define lib$reserve_ef(...) VMS$PADDED(lib$reserve_ef, lib$reserve_ef, 1, __VA_ARGS__)
#define lib$scopy_dxdx(...) VMS$PADDED(lib$scopy_dxdx, lib$scopy_dxdx, 2, __VA_ARGS__)
#define lib$scopy_r_dx(...) VMS$PADDED(lib$scopy_r_dx, lib$scopy_r_dx, 3, __VA_ARGS__)
#define lib$set_logical(...) VMS$PADDED(lib$set_logical, lib$set_logical, 5, __VA_ARGS__)
#define lib$set_symbol(...) VMS$PADDED(lib$set_symbol, lib$set_symbol, 3, __VA_ARGS__)
#define lib$sfree1_dd(...) VMS$PADDED(lib$sfree1_dd, lib$sfree1_dd, 1, __VA_ARGS__)
#define lib$sget1_dd(...) VMS$PADDED(lib$sget1_dd, lib$sget1_dd, 2, __VA_ARGS__)
#define lib$sig_to_ret(...) VMS$PADDED(lib$sig_to_ret, lib$sig_to_ret, 2, __VA_ARGS__)
#define lib$sig_to_stop(...) VMS$PADDED(lib$sig_to_stop, lib$sig_to_stop, 2, __VA_ARGS__)
unsigned int lib$signal$counted(int, ...);
#define lib$signal(...) VMS$COUNTED(lib$signal, lib$signal$counted, __VA_ARGS__)
#define lib$skpc(...) VMS$PADDED(lib$skpc, lib$skpc, 2, __VA_ARGS__)
static __inline__ unsigned int lib$spawn$bare(void) { return lib$spawn(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0); }
#define lib$spawn(...) VMS$PADDED(lib$spawn, lib$spawn$bare, 13, __VA_ARGS__)
unsigned int lib$stop$counted(int, ...);
#define lib$stop(...) VMS$COUNTED(lib$stop, lib$stop$counted, __VA_ARGS__)
#define lib$sub_times(...) VMS$PADDED(lib$sub_times, lib$sub_times, 3, __VA_ARGS__)
#define lib$subx(...) VMS$PADDED(lib$subx, lib$subx, 4, __VA_ARGS__)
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
