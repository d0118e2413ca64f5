/* File identifications. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __FIDDEF_LOADED
#define __FIDDEF_LOADED 1
#pragma GCC system_header

#define FID$K_LENGTH 6
#define FID$C_LENGTH 6
#define FID$C_INDEXF 1
#define FID$C_BITMAP 2
#define FID$C_BADBLK 3
#define FID$C_MFD 4
#define FID$C_CORIMG 5
#define FID$C_VOLSET 6
#define FID$C_CONTIN 7
#define FID$C_BACKUP 8
#define FID$C_BADLOG 9
#define FID$C_FREFIL 10
#define FID$S_FIDDEF 6
#define FID$S_FID 6

#ifdef __NEW_STARLET
typedef struct _fiddef FIDDEF;
struct _fiddef {
#else
struct fiddef {
#endif
    unsigned short fid$w_num;
    unsigned short fid$w_seq;
    __extension__ union {
        unsigned short fid$w_rvn;
        __extension__ struct {
            unsigned char fid$b_rvn;
            unsigned char fid$b_nmx;
        };
    };
};

#endif
