/* Truth values. */
#ifndef __STDBOOL_LOADED
#define __STDBOOL_LOADED 1

#define bool _Bool
#define true 1
#define false 0

#endif
