/* The time to a millisecond. */
#ifndef __TIMEB_LOADED
#define __TIMEB_LOADED 1

#include <types.h>

struct timeb {
    time_t time;
    unsigned short millitm;
    short timezone;
    short dstflag;
};
typedef struct timeb timeb_t;

int ftime(struct timeb*);

#endif
