/* Standard input and output. */
#ifndef __STDIO_LOADED
#define __STDIO_LOADED 1

#include <types.h>

typedef struct _iobuf* FILE;
typedef long long fpos_t;

extern FILE* stdin;
extern FILE* stdout;
extern FILE* stderr;

#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif
#define EOF (-1)
#define BUFSIZ 8192
#define FILENAME_MAX 4096
#define FOPEN_MAX 1024
#define L_cuserid 16
#define L_tmpnam 256
#define TMP_MAX 238328
#define _IOFBF 0
#define _IOLBF 1
#define _IONBF 2
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2

FILE* fopen(const char*, const char*, ...);
FILE* freopen(const char*, const char*, FILE*, ...);
FILE* fdopen(int, const char*);
FILE* popen(const char*, const char*);
int pclose(FILE*);
FILE* tmpfile(void);
char* tmpnam(char*);
int fclose(FILE*);
int fflush(FILE*);
int fileno(FILE*);
char* fgetname(FILE*, char*, ...);
void setbuf(FILE*, char*);
int setvbuf(FILE*, char*, int, size_t);
int remove(const char*);
int rename(const char*, const char*);

int printf(const char*, ...);
int fprintf(FILE*, const char*, ...);
int sprintf(char*, const char*, ...);
int snprintf(char*, size_t, const char*, ...);
int vprintf(const char*, va_list);
int vfprintf(FILE*, const char*, va_list);
int vsprintf(char*, const char*, va_list);
int vsnprintf(char*, size_t, const char*, va_list);
int scanf(const char*, ...);
int fscanf(FILE*, const char*, ...);
int sscanf(const char*, const char*, ...);
int vscanf(const char*, va_list);
int vfscanf(FILE*, const char*, va_list);
int vsscanf(const char*, const char*, va_list);

int fgetc(FILE*);
int getc(FILE*);
int getchar(void);
int getw(FILE*);
int ungetc(int, FILE*);
char* fgets(char*, int, FILE*);
char* gets(char*);
size_t fread(void*, size_t, size_t, FILE*);
int fputc(int, FILE*);
int putc(int, FILE*);
int putchar(int);
int putw(int, FILE*);
int fputs(const char*, FILE*);
int puts(const char*);
size_t fwrite(const void*, size_t, size_t, FILE*);

int fseek(FILE*, long, int);
long ftell(FILE*);
void rewind(FILE*);
int fgetpos(FILE*, fpos_t*);
int fsetpos(FILE*, const fpos_t*);
void clearerr(FILE*);
int feof(FILE*);
int ferror(FILE*);
void perror(const char*);
char* cuserid(char*);

#endif
