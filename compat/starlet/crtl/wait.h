/* Waiting for subprocesses. */
#include <processes.h>
