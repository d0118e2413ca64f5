/* General utilities. */
#ifndef __STDLIB_LOADED
#define __STDLIB_LOADED 1

#include <types.h>

#define EXIT_SUCCESS 0
/* An error whose message is not printed. 1 is a success on OpenVMS. */
#define EXIT_FAILURE 0x10000002
#define RAND_MAX 2147483647
#define MB_CUR_MAX 6

typedef struct {
    int quot, rem;
} div_t;
typedef struct {
    long quot, rem;
} ldiv_t;

void* malloc(size_t);
void* calloc(size_t, size_t);
void* realloc(void*, size_t);
void free(void*);
void cfree(void*);

double atof(const char*);
int atoi(const char*);
long atol(const char*);
long long atoll(const char*);
long long atoq(const char*);
double strtod(const char*, char**);
long strtol(const char*, char**, int);
unsigned long strtoul(const char*, char**, int);
long long strtoll(const char*, char**, int);
unsigned long long strtoull(const char*, char**, int);
long long strtoq(const char*, char**, int);
unsigned long long strtouq(const char*, char**, int);
char* ecvt(double, int, int*, int*);
char* fcvt(double, int, int*, int*);
char* gcvt(double, int, char*);

int abs(int);
long labs(long);
long long llabs(long long);
div_t div(int, int);
ldiv_t ldiv(long, long);
int rand(void);
void srand(unsigned int);
long random(void);
void srandom(unsigned int);
double drand48(void);
long lrand48(void);
void srand48(long);
void qsort(void*, size_t, size_t, int (*)(const void*, const void*));
void* bsearch(const void*, const void*, size_t, size_t, int (*)(const void*, const void*));

int mblen(const char*, size_t);
int mbtowc(wchar_t*, const char*, size_t);
int wctomb(char*, wchar_t);
size_t mbstowcs(wchar_t*, const char*, size_t);
size_t wcstombs(char*, const wchar_t*, size_t);

__attribute__((__noreturn__)) void abort(void);
__attribute__((__noreturn__)) void exit(int);
int system(const char*);
int atexit(void (*)(void));
char* getenv(const char*);
int putenv(const char*);
int setenv(const char*, const char*, int);
int unsetenv(const char*);
char* mktemp(char*);
int mkstemp(char*);

#endif
