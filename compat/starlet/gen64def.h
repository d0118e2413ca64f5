/* A quadword seen as smaller units. Generated from compat/starlet/tables by ./dev generate. */
#ifndef __GEN64DEF_LOADED
#define __GEN64DEF_LOADED 1
#pragma GCC system_header


struct _generic_64 {
    __extension__ union {
        __extension__ unsigned long long gen64$q_quadword;
        unsigned int gen64$l_longword[2];
        unsigned short gen64$w_word[4];
        unsigned char gen64$b_byte[8];
    };
};
typedef struct _generic_64 GENERIC_64;

#endif
