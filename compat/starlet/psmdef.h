/* Print symbiont routine and function codes. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __PSMDEF_LOADED
#define __PSMDEF_LOADED 1
#pragma GCC system_header

#include "symbiontmsgdef.h"
#define PSM$K_CANCEL 1
#define PSM$K_CLOSE 2
#define PSM$K_FORMAT 3
#define PSM$K_OPEN 4
#define PSM$K_READ 5
#define PSM$K_GET_KEY 6
#define PSM$K_POSITION_TO_KEY 7
#define PSM$K_REWIND 8
#define PSM$K_WRITE 9
#define PSM$K_WRITE_NOFORMAT 10
#define PSM$K_WRITE_SUPPRESSED 11
#define PSM$K_PAUSE_TASK 12
#define PSM$K_RESET_STREAM 13
#define PSM$K_RESUME_TASK 14
#define PSM$K_START_STREAM 15
#define PSM$K_START_TASK 16
#define PSM$K_STOP_TASK 17
#define PSM$K_STOP_STREAM 18
#define PSM$K_PAGE_SETUP 1
#define PSM$K_PAGE_HEADER 2
#define PSM$K_LIBRARY_INPUT 3
#define PSM$K_INPUT_FILTER 4
#define PSM$K_MAIN_FORMAT 5
#define PSM$K_OUTPUT_FILTER 6
#define PSM$K_OUTPUT 7
#define PSM$K_JOB_SETUP 8
#define PSM$K_FORM_SETUP 9
#define PSM$K_JOB_FLAG 10
#define PSM$K_JOB_BURST 11
#define PSM$K_FILE_SETUP 12
#define PSM$K_FILE_FLAG 13
#define PSM$K_FILE_BURST 14
#define PSM$K_FILE_SETUP_2 15
#define PSM$K_MAIN_INPUT 16
#define PSM$K_FILE_INFORMATION 17
#define PSM$K_FILE_ERRORS 18
#define PSM$K_FILE_TRAILER 19
#define PSM$K_JOB_RESET 20
#define PSM$K_JOB_TRAILER 21
#define PSM$K_JOB_COMPLETION 22
#define PSM$K_PAGE_FOOTER 23
#define PSM$K_MAX 24
#define PSM$K_CC_INTERNAL 1
#define PSM$K_CC_IMPLIED 2
#define PSM$K_CC_FORTRAN 3
#define PSM$K_CC_PRINT 4
#define PSM$K_CC_MAX 5
#define PSM$M_LAT_PROTOCOL 0x1
#define PSM$S_P5_FLAGS 4
#define PSM$V_LAT_PROTOCOL 0

#endif
