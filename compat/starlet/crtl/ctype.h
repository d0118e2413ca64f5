/* Classes of characters. */
#ifndef __CTYPE_LOADED
#define __CTYPE_LOADED 1

int isalnum(int);
int isalpha(int);
int isascii(int);
int isblank(int);
int iscntrl(int);
int isdigit(int);
int isgraph(int);
int islower(int);
int isprint(int);
int ispunct(int);
int isspace(int);
int isupper(int);
int isxdigit(int);
int toascii(int);
int tolower(int);
int toupper(int);

#define _tolower(c) tolower(c)
#define _toupper(c) toupper(c)

#endif
