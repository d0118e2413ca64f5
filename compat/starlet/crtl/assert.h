/* Assertions. Each inclusion looks at NDEBUG again. */
#undef assert
#ifdef NDEBUG
#define assert(condition) ((void)0)
#else
__attribute__((__noreturn__)) void decc$assertion_failed(const char*, const char*, int);
#define assert(condition) ((condition) ? (void)0 : decc$assertion_failed(#condition, __FILE__, __LINE__))
#endif
