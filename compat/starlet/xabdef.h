/* Extended attribute blocks. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __XABDEF_LOADED
#define __XABDEF_LOADED 1
#pragma GCC system_header

#define XAB$S_XABDEF 20
#define XAB$S_RDT 8
#define XAB$S_XABDEF1 23
#define XAB$C_CXT_VER1 1
#define XAB$C_FHC 29
#define XAB$M_FTN 0x1
#define XAB$M_CR 0x2
#define XAB$M_PRN 0x4
#define XAB$M_BLK 0x8
#define XAB$S_XABFHCDEF 44
#define XAB$K_FHCLEN 44
#define XAB$C_FHCLEN 44
#define XAB$C_ALL 20
#define XAB$M_HRD 0x1
#define XAB$M_ONC 0x2
#define XAB$M_CBT 0x20
#define XAB$M_CTG 0x80
#define XAB$C_ANY 0
#define XAB$C_CYL 1
#define XAB$C_LBN 2
#define XAB$C_VBN 3
#define XAB$C_RFI 4
#define XAB$S_XABALLDEF 32
#define XAB$S_RFI 6
#define XAB$K_ALLLEN 32
#define XAB$C_ALLLEN 32
#define XAB$C_DAT 18
#define XAB$K_DATLEN_V2 36
#define XAB$C_DATLEN_V2 36
#define XAB$K_DATLEN_V54 44
#define XAB$C_DATLEN_V54 44
#define XAB$K_DATLEN_PRE_ACCDATES 60
#define XAB$C_DATLEN_PRE_ACCDATES 60
#define XAB$K_DATLEN_POST_ACCDATES 84
#define XAB$C_DATLEN_POST_ACCDATES 84
#define XAB$S_XABDATDEF 84
#define XAB$S_CDT 8
#define XAB$S_EDT 8
#define XAB$S_BDT 8
#define XAB$S_RCD 8
#define XAB$S_EFF 8
#define XAB$S_ACC 8
#define XAB$S_ATT 8
#define XAB$S_MOD 8
#define XAB$K_DATLEN 84
#define XAB$C_DATLEN 84
#define XAB$C_RDT 30
#define XAB$S_XABRDTDEF 20
#define XAB$K_RDTLEN 20
#define XAB$C_RDTLEN 20
#define XAB$C_PRO 19
#define XAB$M_NOREAD 0x1
#define XAB$M_NOWRITE 0x2
#define XAB$M_NOEXE 0x4
#define XAB$M_NODEL 0x8
#define XAB$S_XABPRODEF 1
#define XAB$M_PROPAGATE 0x1
#define XAB$K_PROLEN_V3 16
#define XAB$C_PROLEN_V3 16
#define XAB$S_XABPRODEF1 88
#define XAB$S_SYS 4
#define XAB$S_OWN 4
#define XAB$S_GRP 4
#define XAB$S_WLD 4
#define XAB$S_PROT_MODE 8
#define XAB$K_PROLEN 88
#define XAB$C_PROLEN 88
#define XAB$C_TRM 31
#define XAB$S_XABTRMDEF 36
#define XAB$K_TRMLEN 36
#define XAB$C_TRMLEN 36
#define XAB$C_SUM 22
#define XAB$S_XABSUMDEF 12
#define XAB$K_SUMLEN 12
#define XAB$C_SUMLEN 12
#define XAB$C_KEY 21
#define XAB$M_DUP 0x1
#define XAB$M_CHG 0x2
#define XAB$M_NUL 0x4
#define XAB$M_IDX_NCMPR 0x8
#define XAB$M_KEY_NCMPR 0x40
#define XAB$M_DAT_NCMPR 0x80
#define XAB$C_STG 0
#define XAB$C_IN2 1
#define XAB$C_BN2 2
#define XAB$C_IN4 3
#define XAB$C_BN4 4
#define XAB$C_PAC 5
#define XAB$C_IN8 6
#define XAB$C_BN8 7
#define XAB$C_COL 8
#define XAB$C_MAX_ASCEND 8
#define XAB$C_DSTG 32
#define XAB$C_DIN2 33
#define XAB$C_DBN2 34
#define XAB$C_DIN4 35
#define XAB$C_DBN4 36
#define XAB$C_DPAC 37
#define XAB$C_DIN8 38
#define XAB$C_DBN8 39
#define XAB$C_DCOL 40
#define XAB$C_MAXDTP 40
#define XAB$K_KEYLEN_V2 64
#define XAB$C_KEYLEN_V2 64
#define XAB$C_PRG3 3
#define XAB$C_PRG2 2
#define XAB$C_PRG1 1
#define XAB$K_KEYLEN_V4 76
#define XAB$C_KEYLEN_V4 76
#define XAB$S_XABKEYDEF 100
#define XAB$S_POS 16
#define XAB$S_SIZ 8
#define XAB$S_TYP 8
#define XAB$K_KEYLEN 100
#define XAB$C_KEYLEN 100
#define XAB$C_CXF 32
#define XAB$M_CXFRST 0x1
#define XAB$S_XABCXFDEF 60
#define XAB$K_CXFLEN 60
#define XAB$C_CXFLEN 60
#define XAB$C_CXR 33
#define XAB$M_CXRRST 0x1
#define XAB$C_CXB_VER1 1
#define XAB$C_CXRBLEN 512
#define XAB$S_XABCXRDEF 84
#define XAB$S_CXRBVER 4
#define XAB$K_CXRLEN 84
#define XAB$C_CXRLEN 84
#define XAB$C_JNL 34
#define XAB$C_JNL_TYPE_NONE 0
#define XAB$C_AI 1
#define XAB$C_BI 2
#define XAB$C_AT 3
#define XAB$C_RU_DEFAULT 4
#define XAB$M_JOURNAL_DISABLED 0x1
#define XAB$M_BACKUP_DONE 0x2
#define XAB$S_XABJNLDEF 80
#define XAB$S_JNL_VERIFY_CDATE 8
#define XAB$S_JNL_MOD_TIME 8
#define XAB$K_JNLLEN 80
#define XAB$C_JNLLEN 80
#define XAB$C_ITM 36
#define XAB$M_WASCONTIG 0x1
#define XAB$M_NOBACKUP 0x2
#define XAB$M_WRITEBACK 0x4
#define XAB$M_READCHECK 0x8
#define XAB$M_WRITCHECK 0x10
#define XAB$M_CONTIGB 0x20
#define XAB$M_LOCKED 0x40
#define XAB$M_CONTIG 0x80
#define XAB$M_RESERVED1 0x100
#define XAB$M_RESERVED2 0x200
#define XAB$M_RESERVED3 0x400
#define XAB$M_BADACL 0x800
#define XAB$M_SPOOL 0x1000
#define XAB$M_DIRECTORY 0x2000
#define XAB$M_BADBLOCK 0x4000
#define XAB$M_MARKDEL 0x8000
#define XAB$M_NOCHARGE 0x10000
#define XAB$M_ERASE 0x20000
#define XAB$M_RESERVED4 0x40000
#define XAB$M_SHELVED 0x80000
#define XAB$M_RESERVED6 0x100000
#define XAB$M_NOMOVE 0x200000
#define XAB$M_NOSHELVABLE 0x400000
#define XAB$M_PRESHELVED 0x800000
#define XAB$S_UCHAR_FLAGS 3
#define XAB$_NET_BUFFER_SIZE 1
#define XAB$_NET_BLOCK_COUNT 2
#define XAB$_NET_REMOTE_SYSTEM 3
#define XAB$_NET_REMOTE_FILE_SYSTEM 4
#define XAB$_NET_EXTPROT 5
#define XAB$_NET_SYSCAP_LOCAL 6
#define XAB$_NET_SYSCAP_REMOTE 7
#define XAB$_NET_DAPVER_LOCAL 8
#define XAB$_NET_DAPVER_REMOTE 9
#define XAB$_NET_LINK_TIMEOUT 10
#define XAB$_NET_DATA_CRC_ENABLE 11
#define XAB$_NET_LINK_CACHE_ENABLE 12
#define XAB$K_NET_MIN 1
#define XAB$K_NET_MAX 12
#define XAB$_STAT_ENABLE 64
#define XAB$_FILE_LENGTH_HINT 65
#define XAB$K_STAT_MIN 64
#define XAB$K_STAT_MAX 65
#define XAB$_UCHAR 128
#define XAB$_UCHAR_WASCONTIG 129
#define XAB$_UCHAR_NOBACKUP 130
#define XAB$_UCHAR_WRITEBACK 131
#define XAB$_UCHAR_READCHECK 132
#define XAB$_UCHAR_WRITECHECK 133
#define XAB$_UCHAR_CONTIGB 134
#define XAB$_UCHAR_LOCKED 135
#define XAB$_UCHAR_CONTIG 136
#define XAB$_UCHAR_BADACL 137
#define XAB$_UCHAR_SPOOL 138
#define XAB$_UCHAR_DIRECTORY 139
#define XAB$_UCHAR_BADBLOCK 140
#define XAB$_UCHAR_MARKDEL 141
#define XAB$_UCHAR_NOCHARGE 142
#define XAB$_UCHAR_ERASE 143
#define XAB$_UCHAR_NOMOVE 144
#define XAB$_UCHAR_SHELVED 145
#define XAB$_UCHAR_NOSHELVABLE 146
#define XAB$_UCHAR_PRESHELVED 147
#define XAB$K_UCHAR_MIN 128
#define XAB$K_UCHAR_MAX 147
#define XAB$_STORED_SEMANTICS 192
#define XAB$_ACCESS_SEMANTICS 193
#define XAB$_RMS_EXTENSION 194
#define XAB$K_XLATE_MIN 192
#define XAB$K_XLATE_MAX 194
#define XAB$C_SEMANTICS_MAX_LEN 64
#define XAB$K_SEMANTICS_MAX_LEN 64
#define XAB$_MULTIBUFFER_COUNT 256
#define XAB$_NORECORD 257
#define XAB$_RECOVERY 258
#define XAB$_RUJVOLNAM 259
#define XAB$_GBC_LONG 260
#define XAB$_LINKCOUNT 261
#define XAB$K_MISC_MIN 256
#define XAB$K_MISC_MAX 261
#define XAB$_TID 320
#define XAB$K_TID_MIN 320
#define XAB$K_TID_MAX 320
#define XAB$_CACHING_OPTIONS 384
#define XAB$_CACHING_ATTRIBUTE 385
#define XAB$K_CACHING_OPTIONS_MIN 384
#define XAB$K_CACHING_OPTIONS_MAX 385
#define XAB$_ACCDATE 448
#define XAB$_ATTDATE 449
#define XAB$_MODDATE 450
#define XAB$K_DATE_MIN 448
#define XAB$K_DATE_MAX 450
#define XAB$K_SENSEMODE 1
#define XAB$K_SETMODE 2
#define XAB$S_XABITMDEF 32
#define XAB$K_ITMLEN 32
#define XAB$C_ITMLEN 32
#define XAB$M_FILE_ATTRIBUTES 0xF
#define XAB$M_FILE_CONTENTS 0xF0
#define XAB$K_DEFAULT 0
#define XAB$K_WRITETHROUGH 1
#define XAB$K_WRITEBEHIND 2
#define XAB$K_NOCACHING 3
#define XAB$M_FLUSH_ON_CLOSE 0xF00
#define XAB$K_FLUSH 1
#define XAB$K_NOFLUSH 2
#define XAB$M_CACHECTL_MBZ 0xFFFFF000
#define XAB$S_XAB_CACHING_OPTIONS_FLAGS 4
#define XAB$S_FILE_ATTRIBUTES 4
#define XAB$S_FILE_CONTENTS 4
#define XAB$S_FLUSH_ON_CLOSE 4
#define XAB$S_CACHECTL_MBZ 20
#define XAB$M_RCF_RU 0x1
#define XAB$M_RCF_AI 0x2
#define XAB$M_RCF_BI 0x4
#define XAB$M_RCF_NOPAD 0x8
#define XAB$S_XAB_RCF_FLAGS 1
#define XAB$K_DISABLE 0
#define XAB$K_ENABLE 1
#define XAB$K_RT11 1
#define XAB$K_RSTS 2
#define XAB$K_RSX11S 3
#define XAB$K_RSX11M 4
#define XAB$K_RSX11D 5
#define XAB$K_IAS 6
#define XAB$K_VAXVMS 7
#define XAB$K_TOPS20 8
#define XAB$K_TOPS10 9
#define XAB$K_RTS8 10
#define XAB$K_OS8 11
#define XAB$K_RSX11MP 12
#define XAB$K_COPOS11 13
#define XAB$K_P_OS 14
#define XAB$K_VAXELN 15
#define XAB$K_CPM 16
#define XAB$K_MS_DOS 17
#define XAB$K_ULTRIX_32 18
#define XAB$K_ULTRIX_11 19
#define XAB$K_RMS11 1
#define XAB$K_RMS20 2
#define XAB$K_RMS32 3
#define XAB$K_FCS11 4
#define XAB$K_RT11FS 5
#define XAB$K_NO_FS 6
#define XAB$K_TOPS20FS 7
#define XAB$K_TOPS10FS 8
#define XAB$K_OS8FS 9
#define XAB$K_RMS32S 10
#define XAB$K_CPMFS 11
#define XAB$K_MS_DOSFS 12
#define XAB$K_ULTRIX32_FS 13
#define XAB$K_ULTRIX11_FS 14
#define XAB$M_NET_NOREAD 0x1
#define XAB$M_NET_NOWRITE 0x2
#define XAB$M_NET_NOEXECUTE 0x4
#define XAB$M_NET_NODELETE 0x8
#define XAB$M_NET_NOAPPEND 0x10
#define XAB$M_NET_NODIRECTORY 0x20
#define XAB$M_NET_NOUPDATE 0x40
#define XAB$M_NET_NOCHANGE 0x80
#define XAB$M_NET_NOEXTEND 0x100
#define XAB$S_XABNETEXTPROT 8
#define XAB$S_XABNETDAPVER 5
#define XAB$S_XABNETCAPDEF 7
#define XAB$S_BUFFER_SIZE 4
#define XAB$S_NETWORK_BLOCK_COUNT 4
#define XAB$S_REMOTE_SYSTEM 4
#define XAB$S_REMOTE_FILE_SYSTEM 4
#define XAB$S_EXTPROT_LOCAL 8
#define XAB$S_EXTPROT_REMOTE 8
#define XAB$S_CAPABIL_LOCAL 8
#define XAB$S_CAPABIL_REMOTE 8
#define XAB$S_DAPVER_LOCAL 5
#define XAB$S_DAPVER_REMOTE 5
#define XAB$S_CACHE_TMO 4
#define XAB$S_HINT_LENGTH 16
#define XAB$S_GBC_LONG_LENGTH 4
#define XAB$C_RU 35
#define XAB$M_NOJOIN 0x1
#define XAB$S_XABRUDEF 48
#define XAB$K_RULEN 48
#define XAB$C_RULEN 48
#define XAB$V_SYS 0
#define XAB$V_OWN 4
#define XAB$V_GRP 8
#define XAB$V_WLD 12
#define XAB$V_NOREAD 0
#define XAB$V_NOWRITE 1
#define XAB$V_NOEXE 2
#define XAB$V_NODEL 3

__extension__ typedef long long vms$quadword __attribute__((__aligned__(4)));

struct XABDAT {
    unsigned char xab$b_cod;
    unsigned char xab$b_bln;
    unsigned char xab$$_fill_0[2];
    void *xab$l_nxt;
    unsigned short xab$w_rvn;
    unsigned char xab$$_fill_1[2];
    __extension__ union {
        vms$quadword xab$q_rdt;
        __extension__ struct {
            unsigned int xab$l_rdt0;
            unsigned int xab$l_rdt4;
        };
    };
    __extension__ union {
        vms$quadword xab$q_cdt;
        __extension__ struct {
            unsigned int xab$l_cdt0;
            unsigned int xab$l_cdt4;
        };
    };
    __extension__ union {
        vms$quadword xab$q_edt;
        __extension__ struct {
            unsigned int xab$l_edt0;
            unsigned int xab$l_edt4;
        };
    };
    __extension__ union {
        vms$quadword xab$q_bdt;
        __extension__ struct {
            unsigned int xab$l_bdt0;
            unsigned int xab$l_bdt4;
        };
    };
    __extension__ union {
        vms$quadword xab$q_rcd;
        __extension__ struct {
            unsigned int xab$l_rcd0;
            unsigned int xab$l_rcd4;
        };
    };
    __extension__ union {
        vms$quadword xab$q_eff;
        __extension__ struct {
            unsigned int xab$l_eff0;
            unsigned int xab$l_eff4;
        };
    };
    __extension__ union {
        vms$quadword xab$q_acc;
        __extension__ struct {
            unsigned int xab$l_acc0;
            unsigned int xab$l_acc4;
        };
    };
    __extension__ union {
        vms$quadword xab$q_att;
        __extension__ struct {
            unsigned int xab$l_att0;
            unsigned int xab$l_att4;
        };
    };
    __extension__ union {
        vms$quadword xab$q_mod;
        __extension__ struct {
            unsigned int xab$l_mod0;
            unsigned int xab$l_mod4;
        };
    };
};

struct XABRDT {
    unsigned char xab$b_cod;
    unsigned char xab$b_bln;
    unsigned char xab$$_fill_0[2];
    void *xab$l_nxt;
    unsigned short xab$w_rvn;
    unsigned char xab$$_fill_1[2];
    __extension__ union {
        vms$quadword xab$q_rdt;
        __extension__ struct {
            unsigned int xab$l_rdt0;
            unsigned int xab$l_rdt4;
        };
    };
};

struct XABFHC {
    unsigned char xab$b_cod;
    unsigned char xab$b_bln;
    unsigned char xab$$_fill_0[2];
    void *xab$l_nxt;
    unsigned char xab$b_rfo;
    unsigned char xab$b_atr;
    unsigned short xab$w_lrl;
    unsigned int xab$l_hbk;
    unsigned int xab$l_ebk;
    unsigned short xab$w_ffb;
    unsigned char xab$b_bkz;
    unsigned char xab$b_hsz;
    unsigned short xab$w_mrz;
    unsigned short xab$w_dxq;
    unsigned short xab$w_gbc;
    unsigned char xab$$_fill_1[8];
    unsigned short xab$w_verlimit;
    unsigned int xab$l_sbn;
};

struct XABPRO {
    unsigned char xab$b_cod;
    unsigned char xab$b_bln;
    unsigned char xab$$_fill_0[2];
    void *xab$l_nxt;
    unsigned short xab$w_pro;
    unsigned char xab$b_mtacc;
    unsigned char xab$b_prot_opt;
    __extension__ union {
        unsigned int xab$l_uic;
        __extension__ struct {
            unsigned short xab$w_mbm;
            unsigned short xab$w_grp;
        };
    };
    unsigned char xab$b_prot_mode;
    unsigned char xab$$_fill_1[7];
    char *xab$l_aclbuf;
    unsigned short xab$w_aclsiz;
    unsigned short xab$w_acllen;
    unsigned int xab$l_aclctx;
    unsigned int xab$l_aclsts;
    unsigned char xab$$_fill_2[48];
};

struct XABALL {
    unsigned char xab$b_cod;
    unsigned char xab$b_bln;
    unsigned char xab$$_fill_0[2];
    void *xab$l_nxt;
    unsigned char xab$b_aop;
    unsigned char xab$b_aln;
    unsigned short xab$w_vol;
    unsigned int xab$l_loc;
    unsigned int xab$l_alq;
    unsigned short xab$w_deq;
    unsigned char xab$b_bkz;
    unsigned char xab$b_aid;
    unsigned short xab$w_rfi[3];
    unsigned char xab$$_fill_1[2];
};

struct XABSUM {
    unsigned char xab$b_cod;
    unsigned char xab$b_bln;
    unsigned char xab$$_fill_0[2];
    void *xab$l_nxt;
    unsigned char xab$b_noa;
    unsigned char xab$b_nok;
    unsigned short xab$w_pvn;
};

struct XABKEY {
    unsigned char xab$b_cod;
    unsigned char xab$b_bln;
    unsigned char xab$$_fill_0[2];
    void *xab$l_nxt;
    unsigned char xab$b_ian;
    unsigned char xab$b_lan;
    unsigned char xab$b_dan;
    unsigned char xab$b_lvl;
    unsigned char xab$b_ibs;
    unsigned char xab$b_dbs;
    unsigned char xab$$_fill_1[4];
    unsigned char xab$b_flg;
    unsigned char xab$b_dtp;
    unsigned char xab$b_nsg;
    unsigned char xab$b_nul;
    unsigned char xab$b_tks;
    unsigned char xab$b_ref;
    unsigned short xab$w_mrl;
    unsigned short xab$w_ifl;
    unsigned short xab$w_dfl;
    unsigned short xab$w_pos0;
    unsigned short xab$w_pos1;
    unsigned short xab$w_pos2;
    unsigned short xab$w_pos3;
    unsigned short xab$w_pos4;
    unsigned short xab$w_pos5;
    unsigned short xab$w_pos6;
    unsigned short xab$w_pos7;
    unsigned char xab$b_siz0;
    unsigned char xab$b_siz1;
    unsigned char xab$b_siz2;
    unsigned char xab$b_siz3;
    unsigned char xab$b_siz4;
    unsigned char xab$b_siz5;
    unsigned char xab$b_siz6;
    unsigned char xab$b_siz7;
    unsigned char xab$$_fill_2[2];
    char *xab$l_knm;
    unsigned int xab$l_dvb;
    unsigned char xab$b_typ[8];
    unsigned char xab$b_prolog;
    unsigned char xab$$_fill_3[27];
};

__extension__ static const struct XABDAT cc$rms_xabdat __attribute__((__unused__)) =
    {.xab$b_cod = XAB$C_DAT, .xab$b_bln = XAB$C_DATLEN};

__extension__ static const struct XABRDT cc$rms_xabrdt __attribute__((__unused__)) =
    {.xab$b_cod = XAB$C_RDT, .xab$b_bln = XAB$C_RDTLEN};

__extension__ static const struct XABFHC cc$rms_xabfhc __attribute__((__unused__)) =
    {.xab$b_cod = XAB$C_FHC, .xab$b_bln = XAB$C_FHCLEN};

__extension__ static const struct XABPRO cc$rms_xabpro __attribute__((__unused__)) =
    {.xab$b_cod = XAB$C_PRO, .xab$b_bln = XAB$C_PROLEN, .xab$w_pro = 0xFFFF};

__extension__ static const struct XABALL cc$rms_xaball __attribute__((__unused__)) =
    {.xab$b_cod = XAB$C_ALL, .xab$b_bln = XAB$C_ALLLEN};

__extension__ static const struct XABSUM cc$rms_xabsum __attribute__((__unused__)) =
    {.xab$b_cod = XAB$C_SUM, .xab$b_bln = XAB$C_SUMLEN};

__extension__ static const struct XABKEY cc$rms_xabkey __attribute__((__unused__)) =
    {.xab$b_cod = XAB$C_KEY, .xab$b_bln = XAB$C_KEYLEN};

#endif
