/* $FILESCAN item codes. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __FSCNDEF_LOADED
#define __FSCNDEF_LOADED 1
#pragma GCC system_header

#define FSCN$M_NODE 0x1
#define FSCN$M_DEVICE 0x2
#define FSCN$M_ROOT 0x4
#define FSCN$M_DIRECTORY 0x8
#define FSCN$M_NAME 0x10
#define FSCN$M_TYPE 0x20
#define FSCN$M_VERSION 0x40
#define FSCN$M_NODE_PRIMARY 0x80
#define FSCN$M_NODE_ACS 0x100
#define FSCN$M_NODE_SECONDARY 0x200
#define FSCN$S_FLDFLAGS 4
#define FSCN$_FILESPEC 1
#define FSCN$_NODE 2
#define FSCN$_DEVICE 3
#define FSCN$_ROOT 4
#define FSCN$_DIRECTORY 5
#define FSCN$_NAME 6
#define FSCN$_TYPE 7
#define FSCN$_VERSION 8
#define FSCN$_NODE_PRIMARY 9
#define FSCN$_NODE_ACS 10
#define FSCN$_NODE_SECONDARY 11
#define FSCN$S_ITEM_LEN 8
#define FSCN$S_FSCNDEF 8
#define FSCN$V_NODE 0
#define FSCN$V_DEVICE 1
#define FSCN$V_ROOT 2
#define FSCN$V_DIRECTORY 3
#define FSCN$V_NAME 4
#define FSCN$V_TYPE 5
#define FSCN$V_VERSION 6
#define FSCN$V_NODE_PRIMARY 7
#define FSCN$V_NODE_ACS 8
#define FSCN$V_NODE_SECONDARY 9

#ifdef __NEW_STARLET
typedef struct _fscndef FSCNDEF;
struct _fscndef {
#else
struct fscndef {
#endif
    unsigned short fscn$w_length;
    unsigned short fscn$w_item_code;
    char *fscn$l_addr;
};

#endif
