/* The built-in functions of DEC C for Alpha that have a meaning on other processors. */
#ifndef __BUILTINS_LOADED
#define __BUILTINS_LOADED 1

#define __MB() __atomic_thread_fence(__ATOMIC_SEQ_CST)
#define __ALLOCA(size) __builtin_alloca(size)
#define __ATOMIC_ADD_LONG(address, value) __atomic_fetch_add((int*)(address), value, __ATOMIC_SEQ_CST)
#define __ATOMIC_AND_LONG(address, value) __atomic_fetch_and((int*)(address), value, __ATOMIC_SEQ_CST)
#define __ATOMIC_OR_LONG(address, value) __atomic_fetch_or((int*)(address), value, __ATOMIC_SEQ_CST)
#define __ATOMIC_EXCH_LONG(address, value) __atomic_exchange_n((int*)(address), value, __ATOMIC_SEQ_CST)
#define __ATOMIC_INCREMENT_LONG(address) __ATOMIC_ADD_LONG(address, 1)
#define __ATOMIC_DECREMENT_LONG(address) __ATOMIC_ADD_LONG(address, -1)
#define __MEMCPY(to, from, size) __builtin_memcpy(to, from, size)
#define __MEMMOVE(to, from, size) __builtin_memmove(to, from, size)
#define __MEMSET(to, value, size) __builtin_memset(to, value, size)

#endif
