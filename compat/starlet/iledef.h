/* Item list entries. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __ILEDEF_LOADED
#define __ILEDEF_LOADED 1
#pragma GCC system_header

#define ILE3$S_ILE3 12
#define ILE3$K_LENGTH 12
#define ILE3$C_LENGTH 12
#define ILE2$S_ILE2 8
#define ILE2$K_LENGTH 8
#define ILE2$C_LENGTH 8

struct _ile3 {
    unsigned short ile3$w_length;
    unsigned short ile3$w_code;
    void *ile3$ps_bufaddr;
    unsigned short *ile3$ps_retlen_addr;
};
typedef struct _ile3 ILE3;

struct _ile2 {
    unsigned short ile2$w_length;
    unsigned short ile2$w_code;
    void *ile2$ps_bufaddr;
};
typedef struct _ile2 ILE2;

#endif
