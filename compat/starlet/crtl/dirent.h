/* Reading directories. */
#ifndef __DIRENT_LOADED
#define __DIRENT_LOADED 1

typedef struct _dirdesc DIR;

struct dirent {
    char d_name[256];
};

DIR* opendir(const char*);
struct dirent* readdir(DIR*);
void rewinddir(DIR*);
int closedir(DIR*);

#endif
