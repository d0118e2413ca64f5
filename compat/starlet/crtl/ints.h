/* Integers of given sizes, by DEC's names. */
#ifndef __INTS_LOADED
#define __INTS_LOADED 1

typedef signed char int8;
typedef unsigned char uint8;
typedef short int16;
typedef unsigned short uint16;
typedef int int32;
typedef unsigned int uint32;
typedef long long int64;
typedef unsigned long long uint64;

#endif
