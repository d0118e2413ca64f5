/* Error numbers, as VAX C named the header. */
#include <errno.h>
#include <stdio.h>
