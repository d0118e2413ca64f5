/* Messages between the job controller and a symbiont. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __SMBMSGDEF_LOADED
#define __SMBMSGDEF_LOADED 1
#pragma GCC system_header

#include "symbiontmsgdef.h"
#define SMBMSG$K_STRUCTURE_LEVEL 1
#define SMBMSG$K_STRUCTURE_LEVEL_1 1
#define SMBMSG$K_ARCH_MAX_STREAMS 32
#define SMBMSG$K_PAUSE_TASK 1
#define SMBMSG$K_RESET_STREAM 2
#define SMBMSG$K_RESUME_TASK 3
#define SMBMSG$K_START_STREAM 4
#define SMBMSG$K_START_TASK 5
#define SMBMSG$K_STOP_STREAM 6
#define SMBMSG$K_STOP_TASK 7
#define SMBMSG$K_TASK_COMPLETE 8
#define SMBMSG$K_TASK_STATUS 9
#define SMBMSG$K_START_SYMBIONT 10
#define SMBMSG$K_JOB_REQUEST 11
#define SMBMSG$K_MAX_REQUEST_CODE 12
#define SMBMSG$S_REQUEST_HEADER 12
#define SMBMSG$K_ACCOUNTING_DATA 1
#define SMBMSG$K_ACCOUNT_NAME 2
#define SMBMSG$K_AFTER_TIME 3
#define SMBMSG$K_ALIGNMENT_PAGES 4
#define SMBMSG$K_BOTTOM_MARGIN 5
#define SMBMSG$K_CHARACTERISTICS 6
#define SMBMSG$K_CHECKPOINT_DATA 7
#define SMBMSG$K_CONDITION_VECTOR 8
#define SMBMSG$K_DEVICE_NAME 9
#define SMBMSG$K_DEVICE_STATUS 10
#define SMBMSG$K_ENTRY_NUMBER 11
#define SMBMSG$K_EXECUTOR_QUEUE 12
#define SMBMSG$K_FILE_COPIES 13
#define SMBMSG$K_FILE_COUNT 14
#define SMBMSG$K_FILE_SETUP_MODULES 15
#define SMBMSG$K_FIRST_PAGE 16
#define SMBMSG$K_FORM_LENGTH 17
#define SMBMSG$K_FORM_NAME 18
#define SMBMSG$K_FORM_SETUP_MODULES 19
#define SMBMSG$K_FORM_WIDTH 20
#define SMBMSG$K_FILE_IDENTIFICATION 21
#define SMBMSG$K_FILE_SPECIFICATION 22
#define SMBMSG$K_JOB_COPIES 23
#define SMBMSG$K_JOB_COUNT 24
#define SMBMSG$K_JOB_NAME 25
#define SMBMSG$K_JOB_RESET_MODULES 26
#define SMBMSG$K_LAST_PAGE 27
#define SMBMSG$K_LEFT_MARGIN 28
#define SMBMSG$K_LIBRARY_SPECIFICATION 29
#define SMBMSG$K_MAXIMUM_STREAMS 30
#define SMBMSG$K_MESSAGE_VECTOR 31
#define SMBMSG$K_NOTE 32
#define SMBMSG$K_PAGE_SETUP_MODULES 33
#define SMBMSG$K_PARAMETER_1 34
#define SMBMSG$K_PARAMETER_2 35
#define SMBMSG$K_PARAMETER_3 36
#define SMBMSG$K_PARAMETER_4 37
#define SMBMSG$K_PARAMETER_5 38
#define SMBMSG$K_PARAMETER_6 39
#define SMBMSG$K_PARAMETER_7 40
#define SMBMSG$K_PARAMETER_8 41
#define SMBMSG$K_PRINT_CONTROL 42
#define SMBMSG$K_PRIORITY 43
#define SMBMSG$K_QUEUE 44
#define SMBMSG$K_REFUSE_REASON 45
#define SMBMSG$K_RELATIVE_PAGE 46
#define SMBMSG$K_REQUEST_CONTROL 47
#define SMBMSG$K_REQUEST_RESPONSE 48
#define SMBMSG$K_RIGHT_MARGIN 49
#define SMBMSG$K_SEARCH_STRING 50
#define SMBMSG$K_SEPARATION_CONTROL 51
#define SMBMSG$K_STOP_CONDITION 52
#define SMBMSG$K_TIME_QUEUED 53
#define SMBMSG$K_TOP_MARGIN 54
#define SMBMSG$K_UIC 55
#define SMBMSG$K_USER_NAME 56
#define SMBMSG$K_CHECKPOINT_FREQUENCY 57
#define SMBMSG$K_QUEUING_CONTROL 58
#define SMBMSG$K_RETRY_TIME 59
#define SMBMSG$K_DEVICE_CONDITION 60
#define SMBMSG$K_MESSAGE_FILE 61
#define SMBMSG$K_AGENT_PROFILE 62
#define SMBMSG$K_CPU_LIMIT 63
#define SMBMSG$K_FILE_SEPARATION 64
#define SMBMSG$K_LOG_QUEUE 65
#define SMBMSG$K_LOG_SPECIFICATION 66
#define SMBMSG$K_LOG_SPOOL 67
#define SMBMSG$K_OPERATOR_REQUEST 68
#define SMBMSG$K_WSDEFAULT 69
#define SMBMSG$K_WSEXTENT 70
#define SMBMSG$K_WSQUOTA 71
#define SMBMSG$K_FILE_ATTRIBUTES 72
#define SMBMSG$K_FILE_ATTRIBUTES_SIZE 73
#define SMBMSG$K_JOB_ATTRIBUTES 74
#define SMBMSG$K_JOB_ATTRIBUTES_SIZE 75
#define SMBMSG$K_QUEUE_ATTRIBUTES 76
#define SMBMSG$K_QUEUE_ATTRIBUTES_SIZE 77
#define SMBMSG$K_SUBMITTER_EPID 78
#define SMBMSG$K_MAX_ITEM_CODE 79
#define SMBMSG$S_SMBMSG_ITEM_HEADER 4
#define SMBMSG$S_ITEM_HEADER 4
#define SMBMSG$S_ACCOUNTING_DATA 16
#define SMBMSG$S_CHECKPOINT_DATA 24
#define SMBMSG$S_USER_KEY 8
#define SMBMSG$M_LOWERCASE 0x1
#define SMBMSG$M_PAUSE_TASK 0x2
#define SMBMSG$M_REMOTE 0x4
#define SMBMSG$M_SERVER 0x8
#define SMBMSG$M_STALLED 0x10
#define SMBMSG$M_STOP_STREAM 0x20
#define SMBMSG$M_TERMINAL 0x40
#define SMBMSG$M_UNAVAILABLE 0x80
#define SMBMSG$M_SYM_NOTIFIES 0x100
#define SMBMSG$M_SYM_REQUESTS_OPER 0x200
#define SMBMSG$M_SYM_COPIES_FILE 0x400
#define SMBMSG$M_SYM_COPIES_JOB 0x800
#define SMBMSG$M_SYM_ACCEPTS_ALL_FORMS 0x1000
#define SMBMSG$M_SYM_NO_JOB_CHECKPOINT 0x2000
#define SMBMSG$M_SYM_ALL_CHARACTERISTIC 0x4000
#define SMBMSG$M_NOTIFY_ON_INTERRUPT 0x8000
#define SMBMSG$S_DEVICE_STATUS 4
#define SMBMSG$M_DOUBLE_SPACE 0x1
#define SMBMSG$M_PAGE_HEADER 0x2
#define SMBMSG$M_PAGINATE 0x4
#define SMBMSG$M_PASSALL 0x8
#define SMBMSG$M_SEQUENCED 0x10
#define SMBMSG$M_SHEET_FEED 0x20
#define SMBMSG$M_TRUNCATE 0x40
#define SMBMSG$M_WRAP 0x80
#define SMBMSG$M_RECORD_BLOCKING 0x100
#define SMBMSG$M_PAGE_FOOTER 0x200
#define SMBMSG$M_DELETE_FILE 0x400
#define SMBMSG$M_LOWERCASE_EXPLICIT 0x800
#define SMBMSG$M_NOTIFY 0x1000
#define SMBMSG$M_RESTART 0x2000
#define SMBMSG$M_JOB_RETAIN 0x4000
#define SMBMSG$M_JOB_ERROR_RETAIN 0x8000
#define SMBMSG$M_NO_INITIAL_FF 0x10000
#define SMBMSG$S_PRINT_CONTROL 4
#define SMBMSG$M_ALIGNMENT_MASK 0x1
#define SMBMSG$M_PAUSE_COMPLETE 0x2
#define SMBMSG$M_RESTARTING 0x4
#define SMBMSG$M_TOP_OF_FILE 0x8
#define SMBMSG$S_REQUEST 4
#define SMBMSG$M_FILE_BURST 0x1
#define SMBMSG$M_FILE_FLAG 0x2
#define SMBMSG$M_FILE_TRAILER 0x4
#define SMBMSG$M_FILE_TRAILER_ABORT 0x8
#define SMBMSG$M_JOB_FLAG 0x10
#define SMBMSG$M_JOB_BURST 0x20
#define SMBMSG$M_JOB_RESET 0x40
#define SMBMSG$M_JOB_RESET_ABORT 0x80
#define SMBMSG$M_JOB_TRAILER 0x100
#define SMBMSG$M_JOB_TRAILER_ABORT 0x200
#define SMBMSG$M_FIRST_FILE_OF_JOB 0x400
#define SMBMSG$M_LAST_FILE_OF_JOB 0x800
#define SMBMSG$S_SEPARATION_CONTROL 4
#define SMBMSG$M_RETAIN_JOB 0x1
#define SMBMSG$S_QUEUING_CONTROL 4

#ifdef __NEW_STARLET
typedef struct _request_header REQUEST_HEADER;
struct _request_header {
#else
struct request_header {
#endif
    unsigned short smbmsg$w_request_code;
    unsigned char smbmsg$b_structure_level;
    unsigned char smbmsg$b_stream_index;
    unsigned int smbmsg$l_symbiont_id;
    unsigned int smbmsg$l_job_id;
};

#ifdef __NEW_STARLET
typedef struct _item_header ITEM_HEADER;
struct _item_header {
#else
struct item_header {
#endif
    unsigned short smbmsg$w_item_size;
    unsigned short smbmsg$w_item_code;
};

#ifdef __NEW_STARLET
typedef struct _accounting_data ACCOUNTING_DATA;
struct _accounting_data {
#else
struct accounting_data {
#endif
    unsigned int smbmsg$l_pages_printed;
    unsigned int smbmsg$l_qio_puts;
    unsigned int smbmsg$l_rms_gets;
    unsigned int smbmsg$l_cpu_time;
};

#ifdef __NEW_STARLET
typedef struct _checkpoint_data CHECKPOINT_DATA;
struct _checkpoint_data {
#else
struct checkpoint_data {
#endif
    unsigned char smbmsg$b_filler;
    unsigned char smbmsg$b_checkpoint_level;
    unsigned short smbmsg$w_offset;
    unsigned int smbmsg$l_carcon;
    unsigned int smbmsg$l_page;
    unsigned int smbmsg$l_record_number;
    unsigned int smbmsg$q_user_key[2];
};

#define SMBMSG$V_LOWERCASE 0
#define SMBMSG$V_PAUSE_TASK 1
#define SMBMSG$V_REMOTE 2
#define SMBMSG$V_SERVER 3
#define SMBMSG$V_STALLED 4
#define SMBMSG$V_STOP_STREAM 5
#define SMBMSG$V_TERMINAL 6
#define SMBMSG$V_UNAVAILABLE 7
#define SMBMSG$V_SYM_NOTIFIES 8
#define SMBMSG$V_SYM_REQUESTS_OPER 9
#define SMBMSG$V_SYM_COPIES_FILE 10
#define SMBMSG$V_SYM_COPIES_JOB 11
#define SMBMSG$V_SYM_ACCEPTS_ALL_FORMS 12
#define SMBMSG$V_SYM_NO_JOB_CHECKPOINT 13
#define SMBMSG$V_SYM_ALL_CHARACTERISTIC 14
#define SMBMSG$V_NOTIFY_ON_INTERRUPT 15
#ifdef __NEW_STARLET
typedef struct _device_status DEVICE_STATUS;
struct _device_status {
#else
struct device_status {
#endif
    __extension__ union {
        unsigned int smbmsg$l_device_flags;
        __extension__ struct {
            unsigned smbmsg$v_lowercase : 1;
            unsigned smbmsg$v_pause_task : 1;
            unsigned smbmsg$v_remote : 1;
            unsigned smbmsg$v_server : 1;
            unsigned smbmsg$v_stalled : 1;
            unsigned smbmsg$v_stop_stream : 1;
            unsigned smbmsg$v_terminal : 1;
            unsigned smbmsg$v_unavailable : 1;
            unsigned smbmsg$v_sym_notifies : 1;
            unsigned smbmsg$v_sym_requests_oper : 1;
            unsigned smbmsg$v_sym_copies_file : 1;
            unsigned smbmsg$v_sym_copies_job : 1;
            unsigned smbmsg$v_sym_accepts_all_forms : 1;
            unsigned smbmsg$v_sym_no_job_checkpoint : 1;
            unsigned smbmsg$v_sym_all_characteristic : 1;
            unsigned smbmsg$v_notify_on_interrupt : 1;
        };
    };
};

#define SMBMSG$V_DOUBLE_SPACE 0
#define SMBMSG$V_PAGE_HEADER 1
#define SMBMSG$V_PAGINATE 2
#define SMBMSG$V_PASSALL 3
#define SMBMSG$V_SEQUENCED 4
#define SMBMSG$V_SHEET_FEED 5
#define SMBMSG$V_TRUNCATE 6
#define SMBMSG$V_WRAP 7
#define SMBMSG$V_RECORD_BLOCKING 8
#define SMBMSG$V_PAGE_FOOTER 9
#define SMBMSG$V_DELETE_FILE 10
#define SMBMSG$V_LOWERCASE_EXPLICIT 11
#define SMBMSG$V_NOTIFY 12
#define SMBMSG$V_RESTART 13
#define SMBMSG$V_JOB_RETAIN 14
#define SMBMSG$V_JOB_ERROR_RETAIN 15
#define SMBMSG$V_NO_INITIAL_FF 16
#ifdef __NEW_STARLET
typedef struct _print_control PRINT_CONTROL;
struct _print_control {
#else
struct print_control {
#endif
    __extension__ union {
        unsigned int smbmsg$l_print_flags;
        __extension__ struct {
            unsigned smbmsg$v_double_space : 1;
            unsigned smbmsg$v_page_header : 1;
            unsigned smbmsg$v_paginate : 1;
            unsigned smbmsg$v_passall : 1;
            unsigned smbmsg$v_sequenced : 1;
            unsigned smbmsg$v_sheet_feed : 1;
            unsigned smbmsg$v_truncate : 1;
            unsigned smbmsg$v_wrap : 1;
            unsigned smbmsg$v_record_blocking : 1;
            unsigned smbmsg$v_page_footer : 1;
            unsigned smbmsg$v_delete_file : 1;
            unsigned smbmsg$v_lowercase_explicit : 1;
            unsigned smbmsg$v_notify : 1;
            unsigned smbmsg$v_restart : 1;
            unsigned smbmsg$v_job_retain : 1;
            unsigned smbmsg$v_job_error_retain : 1;
            unsigned smbmsg$v_no_initial_ff : 1;
        };
    };
};

#define SMBMSG$V_ALIGNMENT_MASK 0
#define SMBMSG$V_PAUSE_COMPLETE 1
#define SMBMSG$V_RESTARTING 2
#define SMBMSG$V_TOP_OF_FILE 3
#ifdef __NEW_STARLET
typedef struct _request REQUEST;
struct _request {
#else
struct request {
#endif
    __extension__ union {
        unsigned int smbmsg$l_request_flags;
        __extension__ struct {
            unsigned smbmsg$v_alignment_mask : 1;
            unsigned smbmsg$v_pause_complete : 1;
            unsigned smbmsg$v_restarting : 1;
            unsigned smbmsg$v_top_of_file : 1;
        };
    };
};

#define SMBMSG$V_FILE_BURST 0
#define SMBMSG$V_FILE_FLAG 1
#define SMBMSG$V_FILE_TRAILER 2
#define SMBMSG$V_FILE_TRAILER_ABORT 3
#define SMBMSG$V_JOB_FLAG 4
#define SMBMSG$V_JOB_BURST 5
#define SMBMSG$V_JOB_RESET 6
#define SMBMSG$V_JOB_RESET_ABORT 7
#define SMBMSG$V_JOB_TRAILER 8
#define SMBMSG$V_JOB_TRAILER_ABORT 9
#define SMBMSG$V_FIRST_FILE_OF_JOB 10
#define SMBMSG$V_LAST_FILE_OF_JOB 11
#ifdef __NEW_STARLET
typedef struct _separation_control SEPARATION_CONTROL;
struct _separation_control {
#else
struct separation_control {
#endif
    __extension__ union {
        unsigned int smbmsg$l_separation_flags;
        __extension__ struct {
            unsigned smbmsg$v_file_burst : 1;
            unsigned smbmsg$v_file_flag : 1;
            unsigned smbmsg$v_file_trailer : 1;
            unsigned smbmsg$v_file_trailer_abort : 1;
            unsigned smbmsg$v_job_flag : 1;
            unsigned smbmsg$v_job_burst : 1;
            unsigned smbmsg$v_job_reset : 1;
            unsigned smbmsg$v_job_reset_abort : 1;
            unsigned smbmsg$v_job_trailer : 1;
            unsigned smbmsg$v_job_trailer_abort : 1;
            unsigned smbmsg$v_first_file_of_job : 1;
            unsigned smbmsg$v_last_file_of_job : 1;
        };
    };
};

#define SMBMSG$V_RETAIN_JOB 0
#ifdef __NEW_STARLET
typedef struct _queuing_control QUEUING_CONTROL;
struct _queuing_control {
#else
struct queuing_control {
#endif
    __extension__ union {
        unsigned int smbmsg$l_queuing_flags;
        __extension__ struct {
            unsigned smbmsg$v_retain_job : 1;
        };
    };
};

#endif
