/* STR$ routines. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __STR_ROUTINES_LOADED
#define __STR_ROUTINES_LOADED 1
#pragma GCC system_header

#include "vms$calls.h"

VMS$BEGIN_DECLARATIONS

#define STR$ANALYZE_SDESC str$analyze_sdesc
#define STR$APPEND str$append
#define STR$CASE_BLIND_COMPARE str$case_blind_compare
#define STR$COMPARE str$compare
#define STR$COMPARE_EQL str$compare_eql
#define STR$CONCAT str$concat
#define STR$COPY_DX str$copy_dx
#define STR$COPY_R str$copy_r
#define STR$DUPL_CHAR str$dupl_char
#define STR$ELEMENT str$element
#define STR$FIND_FIRST_IN_SET str$find_first_in_set
#define STR$FIND_FIRST_NOT_IN_SET str$find_first_not_in_set
#define STR$FREE1_DX str$free1_dx
#define STR$GET1_DX str$get1_dx
#define STR$LEFT str$left
#define STR$LEN_EXTR str$len_extr
#define STR$MATCH_WILD str$match_wild
#define STR$POS_EXTR str$pos_extr
#define STR$POSITION str$position
#define STR$PREFIX str$prefix
#define STR$REPLACE str$replace
#define STR$RIGHT str$right
#define STR$TRANSLATE str$translate
#define STR$TRIM str$trim
#define STR$UPCASE str$upcase

#ifdef __NEW_STARLET
unsigned int str$analyze_sdesc(const void *, void *, void *);
unsigned int str$append(void *, const void *);
unsigned int str$case_blind_compare(const void *, const void *);
unsigned int str$compare(const void *, const void *);
unsigned int str$compare_eql(const void *, const void *);
unsigned int str$concat(void *, const void *, ...);
unsigned int str$copy_dx(void *, const void *);
unsigned int str$copy_r(void *, unsigned short *, void *);
unsigned int str$dupl_char(void *, void *, void *);
unsigned int str$element(void *, void *, const void *, const void *);
unsigned int str$find_first_in_set(const void *, const void *);
unsigned int str$find_first_not_in_set(const void *, const void *);
unsigned int str$free1_dx(void *);
unsigned int str$get1_dx(unsigned short *, void *);
unsigned int str$left(void *, const void *, void *);
unsigned int str$len_extr(void *, const void *, void *, void *);
unsigned int str$match_wild(const void *, const void *);
unsigned int str$pos_extr(void *, const void *, void *, void *);
unsigned int str$position(const void *, const void *, void *);
unsigned int str$prefix(void *, const void *);
unsigned int str$replace(void *, const void *, void *, void *, const void *);
unsigned int str$right(void *, const void *, void *);
unsigned int str$translate(void *, const void *, const void *, const void *);
unsigned int str$trim(void *, const void *, unsigned short *);
unsigned int str$upcase(void *, const void *);
#else
unsigned int str$analyze_sdesc(__unknown_params);
unsigned int str$append(__unknown_params);
unsigned int str$case_blind_compare(__unknown_params);
unsigned int str$compare(__unknown_params);
unsigned int str$compare_eql(__unknown_params);
unsigned int str$concat(__unknown_params);
unsigned int str$copy_dx(__unknown_params);
unsigned int str$copy_r(__unknown_params);
unsigned int str$dupl_char(__unknown_params);
unsigned int str$element(__unknown_params);
unsigned int str$find_first_in_set(__unknown_params);
unsigned int str$find_first_not_in_set(__unknown_params);
unsigned int str$free1_dx(__unknown_params);
unsigned int str$get1_dx(__unknown_params);
unsigned int str$left(__unknown_params);
unsigned int str$len_extr(__unknown_params);
unsigned int str$match_wild(__unknown_params);
unsigned int str$pos_extr(__unknown_params);
unsigned int str$position(__unknown_params);
unsigned int str$prefix(__unknown_params);
unsigned int str$replace(__unknown_params);
unsigned int str$right(__unknown_params);
unsigned int str$translate(__unknown_params);
unsigned int str$trim(__unknown_params);
unsigned int str$upcase(__unknown_params);
#endif

#ifdef VMS$CALL_MACROS
#define str$analyze_sdesc(...) VMS$PADDED(str$analyze_sdesc, str$analyze_sdesc, 3, __VA_ARGS__)
#define str$append(...) VMS$PADDED(str$append, str$append, 2, __VA_ARGS__)
#define str$case_blind_compare(...) VMS$PADDED(str$case_blind_compare, str$case_blind_compare, 2, __VA_ARGS__)
#define str$compare(...) VMS$PADDED(str$compare, str$compare, 2, __VA_ARGS__)
#define str$compare_eql(...) VMS$PADDED(str$compare_eql, str$compare_eql, 2, __VA_ARGS__)
unsigned int str$concat$counted(int, ...);
#define str$concat(...) VMS$COUNTED(str$concat, str$concat$counted, __VA_ARGS__)
#define str$copy_dx(...) VMS$PADDED(str$copy_dx, str$copy_dx, 2, __VA_ARGS__)
#define str$copy_r(...) VMS$PADDED(str$copy_r, str$copy_r, 3, __VA_ARGS__)
#define str$dupl_char(...) VMS$PADDED(str$dupl_char, str$dupl_char, 3, __VA_ARGS__)
#define str$element(...) VMS$PADDED(str$element, str$element, 4, __VA_ARGS__)
#define str$find_first_in_set(...) VMS$PADDED(str$find_first_in_set, str$find_first_in_set, 2, __VA_ARGS__)
#define str$find_first_not_in_set(...) VMS$PADDED(str$find_first_not_in_set, str$find_first_not_in_set, 2, __VA_ARGS__)
#define str$free1_dx(...) VMS$PADDED(str$free1_dx, str$free1_dx, 1, __VA_ARGS__)
#define str$get1_dx(...) VMS$PADDED(str$get1_dx, str$get1_dx, 2, __VA_ARGS__)
#define str$left(...) VMS$PADDED(str$left, str$left, 3, __VA_ARGS__)
#define str$len_extr(...) VMS$PADDED(str$len_extr, str$len_extr, 4, __VA_ARGS__)
#define str$match_wild(...) VMS$PADDED(str$match_wild, str$match_wild, 2, __VA_ARGS__)
#define str$pos_extr(...) VMS$PADDED(str$pos_extr, str$pos_extr, 4, __VA_ARGS__)
#define str$position(...) VMS$PADDED(str$position, str$position, 3, __VA_ARGS__)
#define str$prefix(...) VMS$PADDED(str$prefix, str$prefix, 2, __VA_ARGS__)
#define str$replace(...) VMS$PADDED(str$replace, str$replace, 5, __VA_ARGS__)
#define str$right(...) VMS$PADDED(str$right, str$right, 3, __VA_ARGS__)
#define str$translate(...) VMS$PADDED(str$translate, str$translate, 4, __VA_ARGS__)
#define str$trim(...) VMS$PADDED(str$trim, str$trim, 3, __VA_ARGS__)
#define str$upcase(...) VMS$PADDED(str$upcase, str$upcase, 2, __VA_ARGS__)
#endif

VMS$END_DECLARATIONS

#endif
