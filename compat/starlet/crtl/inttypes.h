/* Formats for integers of given sizes. */
#ifndef __INTTYPES_LOADED
#define __INTTYPES_LOADED 1

#include <stdint.h>

#define PRId32 "d"
#define PRId64 "lld"
#define PRIi32 "i"
#define PRIi64 "lli"
#define PRIu32 "u"
#define PRIu64 "llu"
#define PRIx32 "x"
#define PRIx64 "llx"
#define PRIX32 "X"
#define PRIX64 "llX"
#define PRIo32 "o"
#define PRIo64 "llo"

#endif
