/* The I/O status block. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __IOSBDEF_LOADED
#define __IOSBDEF_LOADED 1
#pragma GCC system_header

#define IOSB$S_IOSB 8
#define IOSB$S_L 4
#define IOSB$K_LENGTH 8
#define IOSB$C_LENGTH 8

struct _iosb {
    __extension__ union {
        __extension__ struct {
            unsigned short iosb$w_status;
            unsigned short iosb$w_bcnt;
            __extension__ union {
                unsigned int iosb$l_dev_depend;
                unsigned int iosb$l_pid;
            };
        };
        __extension__ struct __attribute__((__packed__)) {
            unsigned : 16;
            unsigned int iosb$l_bcnt;
            unsigned short iosb$w_dev_depend_high;
        };
        unsigned int iosb$l_getxxi_status;
        unsigned int iosb$l_reg_status;
    };
};
typedef struct _iosb IOSB;

#endif
