/* $GETQUI function codes, item codes and flags. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __QUIDEF_LOADED
#define __QUIDEF_LOADED 1
#pragma GCC system_header

#define QUI$_CANCEL_OPERATION 1
#define QUI$_DISPLAY_CHARACTERISTIC 2
#define QUI$_DISPLAY_FILE 3
#define QUI$_DISPLAY_FORM 4
#define QUI$_DISPLAY_JOB 5
#define QUI$_DISPLAY_QUEUE 6
#define QUI$_TRANSLATE_QUEUE 7
#define QUI$_DISPLAY_ENTRY 8
#define QUI$_DISPLAY_QMAN 9
#define QUI$_DISPLAY_MANAGER 10
#define QUI$K_MIN_FUNC 1
#define QUI$K_MAX_FUNC 10
#define QUI$_ACCOUNT_NAME 1
#define QUI$_AFTER_TIME 2
#define QUI$_ASSIGNED_QUEUE_NAME 3
#define QUI$_BASE_PRIORITY 4
#define QUI$_CHARACTERISTIC_NAME 5
#define QUI$_CHARACTERISTIC_NUMBER 6
#define QUI$_CHARACTERISTICS 7
#define QUI$_CHECKPOINT_DATA 8
#define QUI$_CLI 9
#define QUI$_COMPLETED_BLOCKS 10
#define QUI$_CONDITION_VECTOR 11
#define QUI$_CPU_DEFAULT 12
#define QUI$_CPU_LIMIT 13
#define QUI$_DEVICE_NAME 14
#define QUI$_ENTRY_NUMBER 15
#define QUI$_FILE_COPIES 16
#define QUI$_FILE_COPIES_CHKPT 17
#define QUI$_FILE_COPIES_DONE 18
#define QUI$_FILE_FLAGS 19
#define QUI$_FILE_SETUP_MODULES 20
#define QUI$_FILE_SPECIFICATION 21
#define QUI$_FILE_STATUS 22
#define QUI$_FIRST_PAGE 23
#define QUI$_FORM_DESCRIPTION 24
#define QUI$_FORM_FLAGS 25
#define QUI$_FORM_LENGTH 26
#define QUI$_FORM_MARGIN_BOTTOM 27
#define QUI$_FORM_MARGIN_LEFT 28
#define QUI$_FORM_MARGIN_RIGHT 29
#define QUI$_FORM_MARGIN_TOP 30
#define QUI$_FORM_NAME 31
#define QUI$_FORM_NUMBER 32
#define QUI$_FORM_SETUP_MODULES 33
#define QUI$_FORM_STOCK 34
#define QUI$_FORM_WIDTH 35
#define QUI$_GENERIC_TARGET 36
#define QUI$_INTERVENING_BLOCKS 37
#define QUI$_INTERVENING_JOBS 38
#define QUI$_JOB_COPIES 39
#define QUI$_JOB_COPIES_CHKPT 40
#define QUI$_JOB_COPIES_DONE 41
#define QUI$_JOB_FLAGS 42
#define QUI$_JOB_LIMIT 43
#define QUI$_JOB_NAME 44
#define QUI$_JOB_RESET_MODULES 45
#define QUI$_JOB_SIZE 46
#define QUI$_JOB_SIZE_MAXIMUM 47
#define QUI$_JOB_SIZE_MINIMUM 48
#define QUI$_JOB_STATUS 49
#define QUI$_LAST_PAGE 50
#define QUI$_LIBRARY_SPECIFICATION 51
#define QUI$_LOG_QUEUE 52
#define QUI$_LOG_SPECIFICATION 53
#define QUI$_NOTE 54
#define QUI$_OPERATOR_REQUEST 55
#define QUI$_OWNER_UIC 56
#define QUI$_PAGE_SETUP_MODULES 57
#define QUI$_PARAMETER_1 58
#define QUI$_PARAMETER_2 59
#define QUI$_PARAMETER_3 60
#define QUI$_PARAMETER_4 61
#define QUI$_PARAMETER_5 62
#define QUI$_PARAMETER_6 63
#define QUI$_PARAMETER_7 64
#define QUI$_PARAMETER_8 65
#define QUI$_PRIORITY 66
#define QUI$_PROCESSOR 67
#define QUI$_PROTECTION 68
#define QUI$_QUEUE_FLAGS 69
#define QUI$_QUEUE_NAME 70
#define QUI$_QUEUE_STATUS 71
#define QUI$_REFUSAL_REASON 72
#define QUI$_REQUEUE_PRIORITY 73
#define QUI$_REQUEUE_QUEUE_NAME 74
#define QUI$_SCSNODE_NAME 75
#define QUI$_SEARCH_FLAGS 76
#define QUI$_SEARCH_NAME 77
#define QUI$_SEARCH_NUMBER 78
#define QUI$_SUBMISSION_TIME 79
#define QUI$_UIC 80
#define QUI$_USERNAME 81
#define QUI$_WSDEFAULT 82
#define QUI$_WSEXTENT 83
#define QUI$_WSQUOTA 84
#define QUI$_RAD 85
#define QUI$_RESERVED_OUTPUT_86 86
#define QUI$_JOB_CONTROL_GQC 87
#define QUI$_SEARCH_USERNAME 88
#define QUI$_DEFAULT_FORM_NAME 89
#define QUI$_DEFAULT_FORM_NUMBER 90
#define QUI$_DEFAULT_FORM_STOCK 91
#define QUI$_JOB_PID 92
#define QUI$_FILE_IDENTIFICATION 93
#define QUI$_PENDING_JOB_BLOCK_COUNT 94
#define QUI$_JOB_RETENTION_TIME 95
#define QUI$_JOB_COMPLETION_TIME 96
#define QUI$_JOB_COMPLETION_QUEUE 97
#define QUI$_RESERVED_OUTPUT_98 98
#define QUI$_RESERVED_OUTPUT_99 99
#define QUI$_RESERVED_OUTPUT_100 100
#define QUI$_RESERVED_OUTPUT_101 101
#define QUI$_RESERVED_OUTPUT_102 102
#define QUI$_SEARCH_BATCH_EPID 103
#define QUI$_SEARCH_JOB_NAME 104
#define QUI$_RESERVED_INPUT_105 105
#define QUI$_RESERVED_INPUT_106 106
#define QUI$_EXECUTING_JOB_COUNT 107
#define QUI$_HOLDING_JOB_COUNT 108
#define QUI$_TIMED_RELEASE_JOB_COUNT 109
#define QUI$_PENDING_JOB_REASON 110
#define QUI$_ORB 111
#define QUI$_QUEUE_DESCRIPTION 112
#define QUI$_SYMBIONT_FLAGS 113
#define QUI$_JOB_ACCESS_CLASS 114
#define QUI$_ORB_LOCK_KEY 115
#define QUI$_CHECKPOINT_FREQUENCY 116
#define QUI$_PENDING_JOB_COUNT 117
#define QUI$_RETAINED_JOB_COUNT 118
#define QUI$_RESTART_QUEUE_NAME 119
#define QUI$_FILE_COUNT 120
#define QUI$_ATTRIBUTES 121
#define QUI$_ATTRIBUTES_SIZE 122
#define QUI$_QUEUE_SUPPORT 123
#define QUI$_QUEUE_ATTRIBUTES 124
#define QUI$_QUEUE_ATTRIBUTES_SIZE 125
#define QUI$_JOB_ATTRIBUTES 126
#define QUI$_JOB_ATTRIBUTES_SIZE 127
#define QUI$_FILE_ATTRIBUTES 128
#define QUI$_FILE_ATTRIBUTES_SIZE 129
#define QUI$_AUTOSTART_ON 130
#define QUI$_AGENT_PROFILE 131
#define QUI$_MANAGER_NAME 132
#define QUI$_MANAGER_STATUS 133
#define QUI$_RESERVED_OUTPUT_134 134
#define QUI$_MANAGER_NODES 135
#define QUI$_MANAGER_AUTOSTART 136
#define QUI$_QUEUE_DIRECTORY 137
#define QUI$_RESERVED_OUTPUT_138 138
#define QUI$_RESERVED_OUTPUT_139 139
#define QUI$_RESERVED_OUTPUT_140 140
#define QUI$_RESERVED_OUTPUT_141 141
#define QUI$_RESERVED_OUTPUT_142 142
#define QUI$_RESERVED_OUTPUT_143 143
#define QUI$_RESERVED_OUTPUT_144 144
#define QUI$_RESERVED_OUTPUT_145 145
#define QUI$_RESERVED_OUTPUT_146 146
#define QUI$_RESERVED_OUTPUT_147 147
#define QUI$_RESERVED_OUTPUT_148 148
#define QUI$_RESERVED_OUTPUT_149 149
#define QUI$_RESERVED_OUTPUT_150 150
#define QUI$_RESERVED_OUTPUT_151 151
#define QUI$_RESERVED_OUTPUT_152 152
#define QUI$_RESERVED_OUTPUT_153 153
#define QUI$_RESERVED_OUTPUT_154 154
#define QUI$_RESERVED_OUTPUT_155 155
#define QUI$_RESERVED_OUTPUT_156 156
#define QUI$_RESERVED_OUTPUT_157 157
#define QUI$_RESERVED_OUTPUT_158 158
#define QUI$_RESERVED_OUTPUT_159 159
#define QUI$_RESERVED_INPUT_160 160
#define QUI$_RESERVED_INPUT_161 161
#define QUI$_RESERVED_INPUT_162 162
#define QUI$_RESERVED_INPUT_163 163
#define QUI$_RESERVED_INPUT_164 164
#define QUI$_RESERVED_INPUT_165 165
#define QUI$K_MIN_ITEM 1
#define QUI$K_MAX_ITEM 165
#define QUI$_CHARGE_CODE 1
#define QUI$M_FILE_BURST 0x1
#define QUI$M_FILE_BURST_EXP 0x2
#define QUI$M_FILE_DELETE 0x4
#define QUI$M_FILE_DOUBLE_SPACE 0x8
#define QUI$M_FILE_FLAG 0x10
#define QUI$M_FILE_FLAG_EXP 0x20
#define QUI$M_FILE_TRAILER 0x40
#define QUI$M_FILE_TRAILER_EXP 0x80
#define QUI$M_FILE_PAGE_HEADER 0x100
#define QUI$M_FILE_PAGINATE 0x200
#define QUI$M_FILE_PASSALL 0x400
#define QUI$M_FILE_PAGINATE_EXP 0x800
#define QUI$M_FILE_DELETE_ALWAYS 0x1000
#define QUI$S_FILE_FLAGS 4
#define QUI$M_FILE_CHECKPOINTED 0x1
#define QUI$M_FILE_EXECUTING 0x2
#define QUI$S_FILE_STATUS 4
#define QUI$M_FORM_SHEET_FEED 0x1
#define QUI$M_FORM_TRUNCATE 0x2
#define QUI$M_FORM_WRAP 0x4
#define QUI$S_FORM_FLAGS 4
#define QUI$M_JOB_CPU_LIMIT 0x1
#define QUI$M_JOB_FILE_BURST 0x2
#define QUI$M_JOB_FILE_BURST_ONE 0x4
#define QUI$M_JOB_FILE_BURST_EXP 0x8
#define QUI$M_JOB_FILE_FLAG 0x10
#define QUI$M_JOB_FILE_FLAG_ONE 0x20
#define QUI$M_JOB_FILE_FLAG_EXP 0x40
#define QUI$M_JOB_FILE_TRAILER 0x80
#define QUI$M_JOB_FILE_TRAILER_ONE 0x100
#define QUI$M_JOB_FILE_TRAILER_EXP 0x200
#define QUI$M_JOB_LOG_DELETE 0x400
#define QUI$M_JOB_LOG_NULL 0x800
#define QUI$M_JOB_LOG_SPOOL 0x1000
#define QUI$M_JOB_LOWERCASE 0x2000
#define QUI$M_JOB_NOTIFY 0x4000
#define QUI$M_JOB_RESTART 0x8000
#define QUI$M_JOB_WSDEFAULT 0x10000
#define QUI$M_JOB_WSEXTENT 0x20000
#define QUI$M_JOB_WSQUOTA 0x40000
#define QUI$M_JOB_FILE_PAGINATE 0x80000
#define QUI$M_JOB_FILE_PAGINATE_EXP 0x100000
#define QUI$M_JOB_RETENTION 0x200000
#define QUI$M_JOB_ERROR_RETENTION 0x400000
#define QUI$M_JOB_RAD 0x800000
#define QUI$S_JOB_FLAGS 4
#define QUI$M_JOB_ABORTING 0x1
#define QUI$M_JOB_EXECUTING 0x2
#define QUI$M_JOB_HOLDING 0x4
#define QUI$M_JOB_INACCESSIBLE 0x8
#define QUI$M_JOB_REFUSED 0x10
#define QUI$M_JOB_REQUEUE 0x20
#define QUI$M_JOB_RESTARTING 0x40
#define QUI$M_JOB_RETAINED 0x80
#define QUI$M_JOB_STARTING 0x100
#define QUI$M_JOB_TIMED_RELEASE 0x200
#define QUI$M_JOB_SUSPENDED 0x400
#define QUI$M_JOB_PENDING 0x800
#define QUI$M_JOB_UNDEFINED 0x1000
#define QUI$M_JOB_STALLED 0x2000
#define QUI$M_JOB_INCOMPLETE 0x4000
#define QUI$M_JOB_COMPLETING 0x8000
#define QUI$S_JOB_STATUS 4
#define QUI$V_JOB_TIMED 9
#define QUI$M_JOB_TIMED 0x200
#define QUI$M_PEND_CHAR_MISMATCH 0x1
#define QUI$M_PEND_JOB_SIZE_MAX 0x2
#define QUI$M_PEND_JOB_SIZE_MIN 0x4
#define QUI$M_PEND_LOWERCASE_MISMATCH 0x8
#define QUI$M_PEND_NO_ACCESS 0x10
#define QUI$M_PEND_QUEUE_BUSY 0x20
#define QUI$M_PEND_QUEUE_STATE 0x40
#define QUI$M_PEND_STOCK_MISMATCH 0x80
#define QUI$S_PENDING_JOB_REASON 4
#define QUI$M_QUEUE_BATCH 0x1
#define QUI$M_QUEUE_CPU_DEFAULT 0x2
#define QUI$M_QUEUE_CPU_LIMIT 0x4
#define QUI$M_QUEUE_FILE_BURST 0x8
#define QUI$M_QUEUE_FILE_BURST_ONE 0x10
#define QUI$M_QUEUE_FILE_FLAG 0x20
#define QUI$M_QUEUE_FILE_FLAG_ONE 0x40
#define QUI$M_QUEUE_FILE_TRAILER 0x80
#define QUI$M_QUEUE_FILE_TRAILER_ONE 0x100
#define QUI$M_QUEUE_GENERIC 0x200
#define QUI$M_QUEUE_GENERIC_SELECTION 0x400
#define QUI$M_QUEUE_JOB_BURST 0x800
#define QUI$M_QUEUE_JOB_FLAG 0x1000
#define QUI$M_QUEUE_JOB_SIZE_SCHED 0x2000
#define QUI$M_QUEUE_JOB_TRAILER 0x4000
#define QUI$M_QUEUE_RETAIN_ALL 0x8000
#define QUI$M_QUEUE_RETAIN_ERROR 0x10000
#define QUI$M_QUEUE_SWAP 0x20000
#define QUI$M_QUEUE_TERMINAL 0x40000
#define QUI$M_QUEUE_WSDEFAULT 0x80000
#define QUI$M_QUEUE_WSEXTENT 0x100000
#define QUI$M_QUEUE_WSQUOTA 0x200000
#define QUI$M_QUEUE_FILE_PAGINATE 0x400000
#define QUI$M_QUEUE_RECORD_BLOCKING 0x800000
#define QUI$M_QUEUE_PRINTER 0x1000000
#define QUI$M_QUEUE_ACL_SPECIFIED 0x2000000
#define QUI$M_QUEUE_NOTIFY_ON_INTERRUPT 0x4000000
#define QUI$M_QUEUE_CHECKPOINT_FREQ 0x8000000
#define QUI$M_QUEUE_AUTOSTART 0x10000000
#define QUI$M_SECURITY_INACCESSIBLE 0x20000000
#define QUI$M_QUEUE_NO_INITIAL_FF 0x40000000
#define QUI$M_QUEUE_RAD 0x80000000
#define QUI$S_QUEUE_FLAGS 4
#define QUI$M_QUEUE_ALIGNING 0x1
#define QUI$M_QUEUE_IDLE 0x2
#define QUI$M_QUEUE_LOWERCASE 0x4
#define QUI$M_QUEUE_OPERATOR_REQUEST 0x8
#define QUI$M_QUEUE_PAUSED 0x10
#define QUI$M_QUEUE_PAUSING 0x20
#define QUI$M_QUEUE_REMOTE 0x40
#define QUI$M_QUEUE_RESETTING 0x80
#define QUI$M_QUEUE_RESUMING 0x100
#define QUI$M_QUEUE_SERVER 0x200
#define QUI$M_QUEUE_STALLED 0x400
#define QUI$M_QUEUE_STARTING 0x800
#define QUI$M_QUEUE_STOPPED 0x1000
#define QUI$M_QUEUE_STOPPING 0x2000
#define QUI$M_QUEUE_UNAVAILABLE 0x4000
#define QUI$M_QUEUE_CLOSED 0x8000
#define QUI$M_QUEUE_BUSY 0x10000
#define QUI$M_QUEUE_UNDEFINED 0x20000
#define QUI$M_QUEUE_AVAILABLE 0x40000
#define QUI$M_QUEUE_DISABLED 0x80000
#define QUI$M_QUEUE_AUTOSTART_INACTIVE 0x100000
#define QUI$M_QUEUE_STOP_PENDING 0x200000
#define QUI$S_QUEUE_STATUS 4
#define QUI$M_SEARCH_ALL_JOBS 0x1
#define QUI$M_SEARCH_WILDCARD 0x2
#define QUI$M_SEARCH_BATCH 0x4
#define QUI$M_SEARCH_SYMBIONT 0x8
#define QUI$M_SEARCH_THIS_JOB 0x10
#define QUI$M_SEARCH_PRINTER 0x20
#define QUI$M_SEARCH_SERVER 0x40
#define QUI$M_SEARCH_TERMINAL 0x80
#define QUI$M_SEARCH_GENERIC 0x100
#define QUI$M_SEARCH_GENERIC_TARGET 0x200
#define QUI$M_SEARCH_PENDING_JOBS 0x400
#define QUI$M_SEARCH_EXECUTING_JOBS 0x800
#define QUI$M_SEARCH_TIMED_RELEASE_JOBS 0x1000
#define QUI$M_SEARCH_HOLDING_JOBS 0x2000
#define QUI$M_SEARCH_RETAINED_JOBS 0x4000
#define QUI$M_SEARCH_FREEZE_CONTEXT 0x8000
#define QUI$M_SEARCH_OPEN_JOBS 0x10000
#define QUI$M_SEARCH_RESERVED_BIT1 0x20000
#define QUI$M_SEARCH_RESERVED_BIT2 0x40000
#define QUI$S_SEARCH_FLAGS 4
#define QUI$M_SYM_NOTIFIES 0x1
#define QUI$M_SYM_REQUESTS_OPER 0x2
#define QUI$M_SYM_COPIES_FILE 0x4
#define QUI$M_SYM_COPIES_JOB 0x8
#define QUI$M_SYM_ACCEPTS_ALL_FORMS 0x10
#define QUI$M_SYM_NO_JOB_CHECKPOINT 0x20
#define QUI$S_SYMBIONT_FLAGS 4
#define QUI$M_MANAGER_START_PENDING 0x1
#define QUI$M_MANAGER_STARTING 0x2
#define QUI$M_MANAGER_RUNNING 0x4
#define QUI$M_MANAGER_FAILOVER 0x8
#define QUI$M_MANAGER_STOPPING 0x10
#define QUI$M_MANAGER_STOPPED 0x20
#define QUI$S_MANAGER_STATUS 4

#define QUI$V_FILE_BURST 0
#define QUI$V_FILE_BURST_EXP 1
#define QUI$V_FILE_DELETE 2
#define QUI$V_FILE_DOUBLE_SPACE 3
#define QUI$V_FILE_FLAG 4
#define QUI$V_FILE_FLAG_EXP 5
#define QUI$V_FILE_TRAILER 6
#define QUI$V_FILE_TRAILER_EXP 7
#define QUI$V_FILE_PAGE_HEADER 8
#define QUI$V_FILE_PAGINATE 9
#define QUI$V_FILE_PASSALL 10
#define QUI$V_FILE_PAGINATE_EXP 11
#define QUI$V_FILE_DELETE_ALWAYS 12
#ifdef __NEW_STARLET
typedef struct _file_flags FILE_FLAGS;
struct _file_flags {
#else
struct file_flags {
#endif
    unsigned qui$v_file_burst : 1;
    unsigned qui$v_file_burst_exp : 1;
    unsigned qui$v_file_delete : 1;
    unsigned qui$v_file_double_space : 1;
    unsigned qui$v_file_flag : 1;
    unsigned qui$v_file_flag_exp : 1;
    unsigned qui$v_file_trailer : 1;
    unsigned qui$v_file_trailer_exp : 1;
    unsigned qui$v_file_page_header : 1;
    unsigned qui$v_file_paginate : 1;
    unsigned qui$v_file_passall : 1;
    unsigned qui$v_file_paginate_exp : 1;
    unsigned qui$v_file_delete_always : 1;
};

#define QUI$V_FILE_CHECKPOINTED 0
#define QUI$V_FILE_EXECUTING 1
#ifdef __NEW_STARLET
typedef struct _file_status FILE_STATUS;
struct _file_status {
#else
struct file_status {
#endif
    unsigned qui$v_file_checkpointed : 1;
    unsigned qui$v_file_executing : 1;
};

#define QUI$V_FORM_SHEET_FEED 0
#define QUI$V_FORM_TRUNCATE 1
#define QUI$V_FORM_WRAP 2
#ifdef __NEW_STARLET
typedef struct _form_flags FORM_FLAGS;
struct _form_flags {
#else
struct form_flags {
#endif
    unsigned qui$v_form_sheet_feed : 1;
    unsigned qui$v_form_truncate : 1;
    unsigned qui$v_form_wrap : 1;
};

#define QUI$V_JOB_CPU_LIMIT 0
#define QUI$V_JOB_FILE_BURST 1
#define QUI$V_JOB_FILE_BURST_ONE 2
#define QUI$V_JOB_FILE_BURST_EXP 3
#define QUI$V_JOB_FILE_FLAG 4
#define QUI$V_JOB_FILE_FLAG_ONE 5
#define QUI$V_JOB_FILE_FLAG_EXP 6
#define QUI$V_JOB_FILE_TRAILER 7
#define QUI$V_JOB_FILE_TRAILER_ONE 8
#define QUI$V_JOB_FILE_TRAILER_EXP 9
#define QUI$V_JOB_LOG_DELETE 10
#define QUI$V_JOB_LOG_NULL 11
#define QUI$V_JOB_LOG_SPOOL 12
#define QUI$V_JOB_LOWERCASE 13
#define QUI$V_JOB_NOTIFY 14
#define QUI$V_JOB_RESTART 15
#define QUI$V_JOB_WSDEFAULT 16
#define QUI$V_JOB_WSEXTENT 17
#define QUI$V_JOB_WSQUOTA 18
#define QUI$V_JOB_FILE_PAGINATE 19
#define QUI$V_JOB_FILE_PAGINATE_EXP 20
#define QUI$V_JOB_RETENTION 21
#define QUI$V_JOB_ERROR_RETENTION 22
#define QUI$V_JOB_RAD 23
#ifdef __NEW_STARLET
typedef struct _job_flags JOB_FLAGS;
struct _job_flags {
#else
struct job_flags {
#endif
    unsigned qui$v_job_cpu_limit : 1;
    unsigned qui$v_job_file_burst : 1;
    unsigned qui$v_job_file_burst_one : 1;
    unsigned qui$v_job_file_burst_exp : 1;
    unsigned qui$v_job_file_flag : 1;
    unsigned qui$v_job_file_flag_one : 1;
    unsigned qui$v_job_file_flag_exp : 1;
    unsigned qui$v_job_file_trailer : 1;
    unsigned qui$v_job_file_trailer_one : 1;
    unsigned qui$v_job_file_trailer_exp : 1;
    unsigned qui$v_job_log_delete : 1;
    unsigned qui$v_job_log_null : 1;
    unsigned qui$v_job_log_spool : 1;
    unsigned qui$v_job_lowercase : 1;
    unsigned qui$v_job_notify : 1;
    unsigned qui$v_job_restart : 1;
    unsigned qui$v_job_wsdefault : 1;
    unsigned qui$v_job_wsextent : 1;
    unsigned qui$v_job_wsquota : 1;
    unsigned qui$v_job_file_paginate : 1;
    unsigned qui$v_job_file_paginate_exp : 1;
    unsigned qui$v_job_retention : 1;
    unsigned qui$v_job_error_retention : 1;
    unsigned qui$v_job_rad : 1;
};

#define QUI$V_JOB_ABORTING 0
#define QUI$V_JOB_EXECUTING 1
#define QUI$V_JOB_HOLDING 2
#define QUI$V_JOB_INACCESSIBLE 3
#define QUI$V_JOB_REFUSED 4
#define QUI$V_JOB_REQUEUE 5
#define QUI$V_JOB_RESTARTING 6
#define QUI$V_JOB_RETAINED 7
#define QUI$V_JOB_STARTING 8
#define QUI$V_JOB_TIMED_RELEASE 9
#define QUI$V_JOB_SUSPENDED 10
#define QUI$V_JOB_PENDING 11
#define QUI$V_JOB_UNDEFINED 12
#define QUI$V_JOB_STALLED 13
#define QUI$V_JOB_INCOMPLETE 14
#define QUI$V_JOB_COMPLETING 15
#ifdef __NEW_STARLET
typedef struct _job_status JOB_STATUS;
struct _job_status {
#else
struct job_status {
#endif
    unsigned qui$v_job_aborting : 1;
    unsigned qui$v_job_executing : 1;
    unsigned qui$v_job_holding : 1;
    unsigned qui$v_job_inaccessible : 1;
    unsigned qui$v_job_refused : 1;
    unsigned qui$v_job_requeue : 1;
    unsigned qui$v_job_restarting : 1;
    unsigned qui$v_job_retained : 1;
    unsigned qui$v_job_starting : 1;
    unsigned qui$v_job_timed_release : 1;
    unsigned qui$v_job_suspended : 1;
    unsigned qui$v_job_pending : 1;
    unsigned qui$v_job_undefined : 1;
    unsigned qui$v_job_stalled : 1;
    unsigned qui$v_job_incomplete : 1;
    unsigned qui$v_job_completing : 1;
};

#define QUI$V_PEND_CHAR_MISMATCH 0
#define QUI$V_PEND_JOB_SIZE_MAX 1
#define QUI$V_PEND_JOB_SIZE_MIN 2
#define QUI$V_PEND_LOWERCASE_MISMATCH 3
#define QUI$V_PEND_NO_ACCESS 4
#define QUI$V_PEND_QUEUE_BUSY 5
#define QUI$V_PEND_QUEUE_STATE 6
#define QUI$V_PEND_STOCK_MISMATCH 7
#ifdef __NEW_STARLET
typedef struct _pending_job_reason PENDING_JOB_REASON;
struct _pending_job_reason {
#else
struct pending_job_reason {
#endif
    unsigned qui$v_pend_char_mismatch : 1;
    unsigned qui$v_pend_job_size_max : 1;
    unsigned qui$v_pend_job_size_min : 1;
    unsigned qui$v_pend_lowercase_mismatch : 1;
    unsigned qui$v_pend_no_access : 1;
    unsigned qui$v_pend_queue_busy : 1;
    unsigned qui$v_pend_queue_state : 1;
    unsigned qui$v_pend_stock_mismatch : 1;
};

#define QUI$V_QUEUE_BATCH 0
#define QUI$V_QUEUE_CPU_DEFAULT 1
#define QUI$V_QUEUE_CPU_LIMIT 2
#define QUI$V_QUEUE_FILE_BURST 3
#define QUI$V_QUEUE_FILE_BURST_ONE 4
#define QUI$V_QUEUE_FILE_FLAG 5
#define QUI$V_QUEUE_FILE_FLAG_ONE 6
#define QUI$V_QUEUE_FILE_TRAILER 7
#define QUI$V_QUEUE_FILE_TRAILER_ONE 8
#define QUI$V_QUEUE_GENERIC 9
#define QUI$V_QUEUE_GENERIC_SELECTION 10
#define QUI$V_QUEUE_JOB_BURST 11
#define QUI$V_QUEUE_JOB_FLAG 12
#define QUI$V_QUEUE_JOB_SIZE_SCHED 13
#define QUI$V_QUEUE_JOB_TRAILER 14
#define QUI$V_QUEUE_RETAIN_ALL 15
#define QUI$V_QUEUE_RETAIN_ERROR 16
#define QUI$V_QUEUE_SWAP 17
#define QUI$V_QUEUE_TERMINAL 18
#define QUI$V_QUEUE_WSDEFAULT 19
#define QUI$V_QUEUE_WSEXTENT 20
#define QUI$V_QUEUE_WSQUOTA 21
#define QUI$V_QUEUE_FILE_PAGINATE 22
#define QUI$V_QUEUE_RECORD_BLOCKING 23
#define QUI$V_QUEUE_PRINTER 24
#define QUI$V_QUEUE_ACL_SPECIFIED 25
#define QUI$V_QUEUE_NOTIFY_ON_INTERRUPT 26
#define QUI$V_QUEUE_CHECKPOINT_FREQ 27
#define QUI$V_QUEUE_AUTOSTART 28
#define QUI$V_SECURITY_INACCESSIBLE 29
#define QUI$V_QUEUE_NO_INITIAL_FF 30
#define QUI$V_QUEUE_RAD 31
#ifdef __NEW_STARLET
typedef struct _queue_flags QUEUE_FLAGS;
struct _queue_flags {
#else
struct queue_flags {
#endif
    unsigned qui$v_queue_batch : 1;
    unsigned qui$v_queue_cpu_default : 1;
    unsigned qui$v_queue_cpu_limit : 1;
    unsigned qui$v_queue_file_burst : 1;
    unsigned qui$v_queue_file_burst_one : 1;
    unsigned qui$v_queue_file_flag : 1;
    unsigned qui$v_queue_file_flag_one : 1;
    unsigned qui$v_queue_file_trailer : 1;
    unsigned qui$v_queue_file_trailer_one : 1;
    unsigned qui$v_queue_generic : 1;
    unsigned qui$v_queue_generic_selection : 1;
    unsigned qui$v_queue_job_burst : 1;
    unsigned qui$v_queue_job_flag : 1;
    unsigned qui$v_queue_job_size_sched : 1;
    unsigned qui$v_queue_job_trailer : 1;
    unsigned qui$v_queue_retain_all : 1;
    unsigned qui$v_queue_retain_error : 1;
    unsigned qui$v_queue_swap : 1;
    unsigned qui$v_queue_terminal : 1;
    unsigned qui$v_queue_wsdefault : 1;
    unsigned qui$v_queue_wsextent : 1;
    unsigned qui$v_queue_wsquota : 1;
    unsigned qui$v_queue_file_paginate : 1;
    unsigned qui$v_queue_record_blocking : 1;
    unsigned qui$v_queue_printer : 1;
    unsigned qui$v_queue_acl_specified : 1;
    unsigned qui$v_queue_notify_on_interrupt : 1;
    unsigned qui$v_queue_checkpoint_freq : 1;
    unsigned qui$v_queue_autostart : 1;
    unsigned qui$v_security_inaccessible : 1;
    unsigned qui$v_queue_no_initial_ff : 1;
    unsigned qui$v_queue_rad : 1;
};

#define QUI$V_QUEUE_ALIGNING 0
#define QUI$V_QUEUE_IDLE 1
#define QUI$V_QUEUE_LOWERCASE 2
#define QUI$V_QUEUE_OPERATOR_REQUEST 3
#define QUI$V_QUEUE_PAUSED 4
#define QUI$V_QUEUE_PAUSING 5
#define QUI$V_QUEUE_REMOTE 6
#define QUI$V_QUEUE_RESETTING 7
#define QUI$V_QUEUE_RESUMING 8
#define QUI$V_QUEUE_SERVER 9
#define QUI$V_QUEUE_STALLED 10
#define QUI$V_QUEUE_STARTING 11
#define QUI$V_QUEUE_STOPPED 12
#define QUI$V_QUEUE_STOPPING 13
#define QUI$V_QUEUE_UNAVAILABLE 14
#define QUI$V_QUEUE_CLOSED 15
#define QUI$V_QUEUE_BUSY 16
#define QUI$V_QUEUE_UNDEFINED 17
#define QUI$V_QUEUE_AVAILABLE 18
#define QUI$V_QUEUE_DISABLED 19
#define QUI$V_QUEUE_AUTOSTART_INACTIVE 20
#define QUI$V_QUEUE_STOP_PENDING 21
#ifdef __NEW_STARLET
typedef struct _queue_status QUEUE_STATUS;
struct _queue_status {
#else
struct queue_status {
#endif
    unsigned qui$v_queue_aligning : 1;
    unsigned qui$v_queue_idle : 1;
    unsigned qui$v_queue_lowercase : 1;
    unsigned qui$v_queue_operator_request : 1;
    unsigned qui$v_queue_paused : 1;
    unsigned qui$v_queue_pausing : 1;
    unsigned qui$v_queue_remote : 1;
    unsigned qui$v_queue_resetting : 1;
    unsigned qui$v_queue_resuming : 1;
    unsigned qui$v_queue_server : 1;
    unsigned qui$v_queue_stalled : 1;
    unsigned qui$v_queue_starting : 1;
    unsigned qui$v_queue_stopped : 1;
    unsigned qui$v_queue_stopping : 1;
    unsigned qui$v_queue_unavailable : 1;
    unsigned qui$v_queue_closed : 1;
    unsigned qui$v_queue_busy : 1;
    unsigned qui$v_queue_undefined : 1;
    unsigned qui$v_queue_available : 1;
    unsigned qui$v_queue_disabled : 1;
    unsigned qui$v_queue_autostart_inactive : 1;
    unsigned qui$v_queue_stop_pending : 1;
};

#define QUI$V_SEARCH_ALL_JOBS 0
#define QUI$V_SEARCH_WILDCARD 1
#define QUI$V_SEARCH_BATCH 2
#define QUI$V_SEARCH_SYMBIONT 3
#define QUI$V_SEARCH_THIS_JOB 4
#define QUI$V_SEARCH_PRINTER 5
#define QUI$V_SEARCH_SERVER 6
#define QUI$V_SEARCH_TERMINAL 7
#define QUI$V_SEARCH_GENERIC 8
#define QUI$V_SEARCH_GENERIC_TARGET 9
#define QUI$V_SEARCH_PENDING_JOBS 10
#define QUI$V_SEARCH_EXECUTING_JOBS 11
#define QUI$V_SEARCH_TIMED_RELEASE_JOBS 12
#define QUI$V_SEARCH_HOLDING_JOBS 13
#define QUI$V_SEARCH_RETAINED_JOBS 14
#define QUI$V_SEARCH_FREEZE_CONTEXT 15
#define QUI$V_SEARCH_OPEN_JOBS 16
#define QUI$V_SEARCH_RESERVED_BIT1 17
#define QUI$V_SEARCH_RESERVED_BIT2 18
#ifdef __NEW_STARLET
typedef struct _search_flags SEARCH_FLAGS;
struct _search_flags {
#else
struct search_flags {
#endif
    unsigned qui$v_search_all_jobs : 1;
    unsigned qui$v_search_wildcard : 1;
    unsigned qui$v_search_batch : 1;
    unsigned qui$v_search_symbiont : 1;
    unsigned qui$v_search_this_job : 1;
    unsigned qui$v_search_printer : 1;
    unsigned qui$v_search_server : 1;
    unsigned qui$v_search_terminal : 1;
    unsigned qui$v_search_generic : 1;
    unsigned qui$v_search_generic_target : 1;
    unsigned qui$v_search_pending_jobs : 1;
    unsigned qui$v_search_executing_jobs : 1;
    unsigned qui$v_search_timed_release_jobs : 1;
    unsigned qui$v_search_holding_jobs : 1;
    unsigned qui$v_search_retained_jobs : 1;
    unsigned qui$v_search_freeze_context : 1;
    unsigned qui$v_search_open_jobs : 1;
    unsigned qui$v_search_reserved_bit1 : 1;
    unsigned qui$v_search_reserved_bit2 : 1;
};

#define QUI$V_SYM_NOTIFIES 0
#define QUI$V_SYM_REQUESTS_OPER 1
#define QUI$V_SYM_COPIES_FILE 2
#define QUI$V_SYM_COPIES_JOB 3
#define QUI$V_SYM_ACCEPTS_ALL_FORMS 4
#define QUI$V_SYM_NO_JOB_CHECKPOINT 5
#ifdef __NEW_STARLET
typedef struct _symbiont_flags SYMBIONT_FLAGS;
struct _symbiont_flags {
#else
struct symbiont_flags {
#endif
    unsigned qui$v_sym_notifies : 1;
    unsigned qui$v_sym_requests_oper : 1;
    unsigned qui$v_sym_copies_file : 1;
    unsigned qui$v_sym_copies_job : 1;
    unsigned qui$v_sym_accepts_all_forms : 1;
    unsigned qui$v_sym_no_job_checkpoint : 1;
};

#define QUI$V_MANAGER_START_PENDING 0
#define QUI$V_MANAGER_STARTING 1
#define QUI$V_MANAGER_RUNNING 2
#define QUI$V_MANAGER_FAILOVER 3
#define QUI$V_MANAGER_STOPPING 4
#define QUI$V_MANAGER_STOPPED 5
#ifdef __NEW_STARLET
typedef struct _manager_status MANAGER_STATUS;
struct _manager_status {
#else
struct manager_status {
#endif
    unsigned qui$v_manager_start_pending : 1;
    unsigned qui$v_manager_starting : 1;
    unsigned qui$v_manager_running : 1;
    unsigned qui$v_manager_failover : 1;
    unsigned qui$v_manager_stopping : 1;
    unsigned qui$v_manager_stopped : 1;
};

#endif
