/* Operator requests. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __OPCDEF_LOADED
#define __OPCDEF_LOADED 1
#pragma GCC system_header

#include "opcmsg.h"
#define OPC$_RQ_TERME 1
#define OPC$_RQ_LOGI 2
#define OPC$_RQ_RQST 3
#define OPC$_RQ_REPLY 4
#define OPC$_RQ_CANCEL 5
#define OPC$_RQ_STATUS 6
#define OPC$_RQ_SECURITY 7
#define OPC$_RQ_LICENSE 8
#define OPC$M_RQ_NOOCS 0x80
#define OPC$M_NM_CENTRL 0x1
#define OPC$M_NM_PRINT 0x2
#define OPC$M_NM_TAPES 0x4
#define OPC$M_NM_DISKS 0x8
#define OPC$M_NM_DEVICE 0x10
#define OPC$M_NM_CARDS 0x20
#define OPC$M_NM_NTWORK 0x40
#define OPC$M_NM_CLUSTER 0x80
#define OPC$M_NM_SECURITY 0x100
#define OPC$M_NM_REPLY 0x200
#define OPC$M_NM_SOFTWARE 0x400
#define OPC$M_NM_LICENSE 0x800
#define OPC$M_NM_OPER1 0x1000
#define OPC$M_NM_OPER2 0x2000
#define OPC$M_NM_OPER3 0x4000
#define OPC$M_NM_OPER4 0x8000
#define OPC$M_NM_OPER5 0x10000
#define OPC$M_NM_OPER6 0x20000
#define OPC$M_NM_OPER7 0x40000
#define OPC$M_NM_OPER8 0x80000
#define OPC$M_NM_OPER9 0x100000
#define OPC$M_NM_OPER10 0x200000
#define OPC$M_NM_OPER11 0x400000
#define OPC$M_NM_OPER12 0x800000
#define OPC$S_OPCDEF 158
#define OPC$S_MS_TARGET_CLASSES 3
#define OPC$S_MS_ENAB_TERMINALS 3
#define OPC$S_MS_OTEXT 128
#define OPC$M_OPR_CENTRAL 0x1
#define OPC$M_OPR_PRINTER 0x2
#define OPC$M_OPR_TAPES 0x4
#define OPC$M_OPR_DISKS 0x8
#define OPC$M_OPR_DEVICES 0x10
#define OPC$M_OPR_CARDS 0x20
#define OPC$M_OPR_NETWORK 0x40
#define OPC$M_OPR_CLUSTER 0x80
#define OPC$M_OPR_SECURITY 0x100
#define OPC$M_OPR_REPLY 0x200
#define OPC$M_OPR_SOFTWARE 0x400
#define OPC$M_OPR_LICENSE 0x800
#define OPC$M_OPR_USER1 0x1000
#define OPC$M_OPR_USER2 0x2000
#define OPC$M_OPR_USER3 0x4000
#define OPC$M_OPR_USER4 0x8000
#define OPC$M_OPR_USER5 0x10000
#define OPC$M_OPR_USER6 0x20000
#define OPC$M_OPR_USER7 0x40000
#define OPC$M_OPR_USER8 0x80000
#define OPC$M_OPR_USER9 0x100000
#define OPC$M_OPR_USER10 0x200000
#define OPC$M_OPR_USER11 0x400000
#define OPC$M_OPR_USER12 0x800000
#define OPC$S_OPC_OPRDEF 3
#define OPC$K_SYSTEM 1
#define OPC$K_GROUP 2
#define OPC$K_USER 3
#define OPC$K_UNSPEC 4
#define OPC$C_SYSTEM 1
#define OPC$C_GROUP 2
#define OPC$C_USER 3
#define OPC$C_UNSPEC 4
#define OPC$K_SW_VERSION 9
#define OPC$K_MAXREAD 2560
#define OPC$K_MAXMESSAGE 2048
#define OPC$K_COMHDRSIZ 38
#define OPC$_X_OPRENABLE 10
#define OPC$_X_LOGFILE 11
#define OPC$_X_REQUEST 12
#define OPC$_X_REPLY 13
#define OPC$_X_CANCEL 14
#define OPC$_X_STATUS 15
#define OPC$_X_SHUTDOWN 16
#define OPC$_X_TIMESTAMP 17
#define OPC$_X_SECURITY 18
#define OPC$_X_CLUSMSG 19
#define OPC$_X_DEBUG 20
#define OPC$_X_CNXMAN 21
#define OPC$_X_REQUEST_END_MARK 22
#define OPC$K_CLM__ACKNOWLEDGEMENT 1
#define OPC$K_CLM__ACKNOWLEDGE_PLEASE 2
#define OPC$K_CLM__CANCEL 3
#define OPC$K_CLM__CHECK_OPERATOR 4
#define OPC$K_CLM__CHECK_REQUEST 5
#define OPC$K_CLM__CLUMBX 6
#define OPC$K_CLM__CLUSTER 7
#define OPC$K_CLM__DEVICE 8
#define OPC$K_CLM__IMP_CANCEL 9
#define OPC$K_CLM__IMP_DISABLE 10
#define OPC$K_CLM__OPRENABLE 11
#define OPC$K_CLM__REPLY 12
#define OPC$K_CLM__REPLY_COMPLETE 13
#define OPC$K_CLM__REQUEST 14
#define OPC$K_CLM__RPYBRD 15
#define OPC$K_CLM__RPYBRD_LOCAL 16
#define OPC$K_CLM__RPYNOT 17
#define OPC$K_CLM__SECURITY 18
#define OPC$K_CLM__SHUTDOWN 19
#define OPC$K_CLM__LOGFILE 20
#define OPC$K_CLM__REQUEST_END_MARK 21
#define OPC$K_HDR_SIZE 26
#define OPC$S_HEADER_MESSAGE 26
#define OPC$M_NOLOG 0x1
#define OPC$M_NOBRD 0x2
#define OPC$M_NOCLUSTER 0x4
#define OPC$S_FILL_0_ 4
#define OPC$K_OPRENABLE_MIN_SIZE 30
#define OPC$S_OPRENABLE_MESSAGE 26
#define OPC$M_DISABLE 0x1
#define OPC$M_PERMOPER 0x2
#define OPC$M_NOREMIND 0x4
#define OPC$S_FILL_3_ 4
#define OPC$K_LOGFILE_MIN_SIZE 30
#define OPC$K_INITLOG 0
#define OPC$K_CLOSELOG 1
#define OPC$K_ENABLELOG 2
#define OPC$K_DISABLELOG 3
#define OPC$K_MAX_LOGOPT 4
#define OPC$S_LOGFILE_MESSAGE 26
#define OPC$K_REQUEST_MIN_SIZE 28
#define OPC$S_REQUEST_MESSAGE 28
#define OPC$K_SECURITY_MIN_SIZE 28
#define OPC$S_SECURITY_MESSAGE 28
#define OPC$K_REPLY_MIN_SIZE 32
#define OPC$S_REPLY_MESSAGE 26
#define OPC$K_STATUS_MIN_SIZE 30
#define OPC$S_STATUS_MESSAGE 26
#define OPC$K_TIMESTAMP_MIN_SIZE 26
#define OPC$S_TIMESTAMP_MESSAGE 26
#define OPC$K_SHUTDOWN_MIN_SIZE 26
#define OPC$S_SHUTDOWN_MESSAGE 26
#define OPC$M_CLUSTER 0x1
#define OPC$S_FILL_6_ 4
#define OPC$K_CANCEL_MIN_SIZE 26
#define OPC$S_CANCEL_MESSAGE 26
#define OPC$M_RQSTDONE 0x1
#define OPC$S_FILL_9_ 4
#define OPC$V_NM_CENTRL 0
#define OPC$V_NM_PRINT 1
#define OPC$V_NM_TAPES 2
#define OPC$V_NM_DISKS 3
#define OPC$V_NM_DEVICE 4
#define OPC$V_NM_CARDS 5
#define OPC$V_NM_NTWORK 6
#define OPC$V_NM_CLUSTER 7
#define OPC$V_NM_SECURITY 8
#define OPC$V_NM_REPLY 9
#define OPC$V_NM_SOFTWARE 10
#define OPC$V_NM_LICENSE 11
#define OPC$V_NM_OPER1 12
#define OPC$V_NM_OPER2 13
#define OPC$V_NM_OPER3 14
#define OPC$V_NM_OPER4 15
#define OPC$V_NM_OPER5 16
#define OPC$V_NM_OPER6 17
#define OPC$V_NM_OPER7 18
#define OPC$V_NM_OPER8 19
#define OPC$V_NM_OPER9 20
#define OPC$V_NM_OPER10 21
#define OPC$V_NM_OPER11 22
#define OPC$V_NM_OPER12 23

#ifdef __NEW_STARLET
typedef struct _opcdef OPCDEF;
struct _opcdef {
#else
struct opcdef {
#endif
    unsigned char opc$b_ms_type;
    __extension__ union {
        unsigned char opc$b_ms_target;
        unsigned char opc$b_ms_enab;
    };
    unsigned short opc$w_ms_status;
    __extension__ union {
        unsigned int opc$l_ms_rplyid;
        unsigned int opc$l_ms_mask;
        unsigned int opc$l_ms_rqstid;
    };
    __extension__ union {
        unsigned int opc$l_ms_text;
        __extension__ struct __attribute__((__packed__)) {
            unsigned short opc$w_ms_ounit;
            char opc$t_ms_oname;
            char opc$$_fill[15];
            char opc$l_ms_otext[128];
        };
    };
};

#endif
