/* The arguments of a condition handler. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __CHFDEF_LOADED
#define __CHFDEF_LOADED 1
#pragma GCC system_header

#define CHF$S_CHFDEF 12
#define CHF$S_CHFDEF1 12
#define CHF$M_FPREGS_VALID 0x1
#define CHF$S_CHFDEF2 360
#define CHF$S_MCH_FRAME 8
#define CHF$S_MCH_DADDR 8
#define CHF$S_MCH_ESF_ADDR 8
#define CHF$S_MCH_SIG_ADDR 8
#define CHF$S_MCH_RETVAL 8
#define CHF$S_MCH_SAVR0 8
#define CHF$S_MCH_RETVAL2 8
#define CHF$S_MCH_SAVR1 8
#define CHF$S_MCH_SAVR16 8
#define CHF$S_MCH_SAVR17 8
#define CHF$S_MCH_SAVR18 8
#define CHF$S_MCH_SAVR19 8
#define CHF$S_MCH_SAVR20 8
#define CHF$S_MCH_SAVR21 8
#define CHF$S_MCH_SAVR22 8
#define CHF$S_MCH_SAVR23 8
#define CHF$S_MCH_SAVR24 8
#define CHF$S_MCH_SAVR25 8
#define CHF$S_MCH_SAVR26 8
#define CHF$S_MCH_SAVR27 8
#define CHF$S_MCH_SAVR28 8
#define CHF$S_MCH_SAVF0 8
#define CHF$S_MCH_RETVAL_FLOAT 8
#define CHF$S_MCH_SAVF1 8
#define CHF$S_MCH_RETVAL2_FLOAT 8
#define CHF$S_MCH_SAVF10 8
#define CHF$S_MCH_SAVF11 8
#define CHF$S_MCH_SAVF12 8
#define CHF$S_MCH_SAVF13 8
#define CHF$S_MCH_SAVF14 8
#define CHF$S_MCH_SAVF15 8
#define CHF$S_MCH_SAVF16 8
#define CHF$S_MCH_SAVF17 8
#define CHF$S_MCH_SAVF18 8
#define CHF$S_MCH_SAVF19 8
#define CHF$S_MCH_SAVF20 8
#define CHF$S_MCH_SAVF21 8
#define CHF$S_MCH_SAVF22 8
#define CHF$S_MCH_SAVF23 8
#define CHF$S_MCH_SAVF24 8
#define CHF$S_MCH_SAVF25 8
#define CHF$S_MCH_SAVF26 8
#define CHF$S_MCH_SAVF27 8
#define CHF$S_MCH_SAVF28 8
#define CHF$S_MCH_SAVF29 8
#define CHF$S_MCH_SAVF30 8
#define CHF$S_MCH_SIG64_ADDR 8
#define CHF$M_CALEXT_CANCEL 0x1
#define CHF$M_CALEXT_LAST 0x2
#define CHF$K_CALEXT_LENGTH 16
#define CHF$C_CALEXT_LENGTH 16
#define CHF$S_CHFDEF3 16

struct chf$signal_array {
    __extension__ union {
        long chf$l_sig_args;
        long chf$is_sig_args;
    };
    __extension__ union {
        long chf$l_sig_name;
        long chf$is_sig_name;
    };
    __extension__ union {
        long chf$l_sig_arg1;
        long chf$is_sig_arg1;
    };
};

struct chf$mech_array {
    int chf$is_mch_args;
    int chf$is_mch_flags;
    __extension__ union {
        __extension__ long long chf$ph_mch_frame;
        __extension__ struct {
            int chf$$_fill_1;
            int chf$l_mch_savr0;
        };
    };
    __extension__ union {
        int chf$is_mch_depth;
        int chf$l_mch_depth;
    };
    int chf$is_mch_resvd1;
    __extension__ long long chf$ph_mch_daddr;
    __extension__ long long chf$ph_mch_esf_addr;
    __extension__ long long chf$ph_mch_sig_addr;
    __extension__ union {
        __extension__ long long chf$ih_mch_retval;
        __extension__ long long chf$ih_mch_savr0;
        __extension__ long long chf$q_mch_savr0;
        int chf$il_mch_savr0_low;
    };
    __extension__ long long chf$ih_mch_savr1;
    __extension__ long long chf$$_fill_2[37];
};

#endif
