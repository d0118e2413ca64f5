/* Termination messages. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __ACCDEF_LOADED
#define __ACCDEF_LOADED 1
#pragma GCC system_header

#define ACC$K_TERMLEN 84
#define ACC$C_TERMLEN 84
#define ACC$K_JOB_LEN 108
#define ACC$C_JOB_LEN 108
#define ACC$S_ACCDEF 108
#define ACC$S_TERMTIME 8
#define ACC$S_ACCOUNT 8
#define ACC$S_USERNAME 12
#define ACC$S_LOGIN 8
#define ACC$S_JOB_NAME 8
#define ACC$S_JOB_QUE 16
#define ACC$K_PRT_LEN 88
#define ACC$C_PRT_LEN 88
#define ACC$S_ACCDEF1 88
#define ACC$S_QUETIME 8
#define ACC$S_PRT_NAME 8
#define ACC$S_PRT_QUE 12
#define ACC$K_INS_LEN 176
#define ACC$C_INS_LEN 176
#define ACC$K_PRCTRM 1
#define ACC$K_BATTRM 2
#define ACC$K_INTTRM 3
#define ACC$K_LOGTRM 4
#define ACC$K_IMGTRM 5
#define ACC$K_SUBTRM 6
#define ACC$K_DETTRM 7
#define ACC$K_NETTRM 8
#define ACC$K_PRTJOB 16
#define ACC$K_INSMSG 17
#define ACC$K_INSMESG 1
#define ACC$K_NEWFILE 2
#define ACC$K_ENABACC 3
#define ACC$K_DISAACC 4
#define ACC$K_ENABSEL 5
#define ACC$K_DISASEL 6
#define ACC$S_ACCDEF2 176
#define ACC$S_USER_DATA 132

#ifdef __NEW_STARLET
typedef struct _accdef ACCDEF;
struct _accdef {
#else
struct accdef {
#endif
    unsigned short acc$w_msgtyp;
    unsigned short acc$w_msgsiz;
    unsigned int acc$l_finalsts;
    unsigned int acc$l_pid;
    unsigned int acc$l_jobid;
    unsigned int acc$q_termtime[2];
    char acc$t_account[8];
    char acc$t_username[12];
    unsigned int acc$l_cputim;
    unsigned int acc$l_pageflts;
    unsigned int acc$l_pgflpeak;
    unsigned int acc$l_wspeak;
    unsigned int acc$l_biocnt;
    unsigned int acc$l_diocnt;
    unsigned int acc$l_volumes;
    unsigned int acc$q_login[2];
    unsigned int acc$l_owner;
};

#endif
