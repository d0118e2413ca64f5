/* Prints the same under gcc and under vmscc. */
#include <assert.h>
#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <float.h>
#include <inttypes.h>
#include <limits.h>
#include <locale.h>
#include <math.h>
#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#define SHOW(format, value) printf("%s = " format "\n", #value, value)

/* Keeps the compiler from working the answers out itself. */
static volatile double half = 0.5;
static char *volatile sample = "Pay roll, 1984";

static int say(char *buffer, const char *format, ...) {
    va_list list;
    int length;
    va_start(list, format);
    length = vsprintf(buffer, format, list);
    va_end(list);
    va_start(list, format);
    vfprintf(stdout, format, list);
    va_end(list);
    return length;
}

static void formats(void) {
    char text[400], word[20], set[20];
    long a = -1, guard = 7;
    short small = 0;
    float single = 0;
    double real = 0;
    long long wide = 0;
    int count = 0;
    printf("%ld %lu %lx %5s|%-5s|%c %% %+05d %#o %hd %zu\n", -5L, 5UL, 255L, "a", "b", 'c', 42, 8, (short)-3, sizeof text);
    printf("%*d|%-*.*f|%.*s|%e %G %Lf %lld %" PRIx64 "%n\n", -4, 1, 9, 2, 3.14159, -1, "all", 1e10, 1e-10, 2.5L, -1LL << 40, (uint64_t)1 << 35, &count);
    SHOW("%d", count);
    SHOW("%d", say(text, "%d %ld %s %f %d %d %d %d %g %g %g %g %g %g %g %g %g %200s\n", 1, -2L, "s", .5, 3, 4, 5, 6, 1., 2., 3., 4., 5., 6., 7., 8., 9., "w"));
    SHOW("%d", snprintf(word, 4, "%s", sample));
    SHOW("%s", word);
    SHOW("%d", sscanf("-12 7 1.5 2.5 9000000000 skip a]b% rest", "%ld %hd %f %lf %lld %*s %[]ab]%% %3s%n", &a, &small, &single, &real, &wide, set, word, &count));
    printf("%ld %ld %d %g %g %lld %s %s %d\n", a, guard, small, single, real, wide, set, word, count);
}

static int by_value(const void *left, const void *right) { return *(const long *)left - *(const long *)right; }

static void utilities(void) {
    long numbers[] = {5, -1, 9, 3}, key = 5;
    char text[40], *rest, *word, *block = calloc(3, 1000000);
    qsort(numbers, 4, sizeof *numbers, by_value);
    SHOW("%d", (int)((long *)bsearch(&key, numbers, 4, sizeof key, by_value) - numbers));
    SHOW("%ld", strtol("-0x1Fz", &rest, 0));
    SHOW("%s", rest);
    SHOW("%lu", strtoul("4000000000", NULL, 10));
    SHOW("%g", strtod("2.5e1!", &rest));
    SHOW("%s", rest);
    SHOW("%lld", strtoll("-9000000000", NULL, 10));
    printf("%ld %d %g %ld %d %ld\n", atol("-7"), atoi(sample + 10), atof("1.25"), labs(-3), div(-7, 2).rem, ldiv(-7, 2).quot);
    srand(3);
    SHOW("%d", rand());
    block = realloc(strcpy(block, sample), 9000000);
    printf("%s %d %s %s %s\n", block, (int)strlen(block), strchr(block, 'r'), strrchr(block, 'l'), strstr(block, "19"));
    printf("%d %d %s %d %d\n", (int)strspn(block, "Pay"), (int)strcspn(block, ","), strpbrk(block, "89"), strcasecmp(block, "PAY ROLL, 1984"), strncmp(block, "Paz", 3) < 0);
    for (word = strtok_r(block, " ,", &rest); word; word = strtok_r(NULL, " ,", &rest)) puts(word);
    free(block);
    memmove(strncat(strncpy(text, sample, sizeof text), "xyz", 2) + 1, text, 5);
    rest = text;
    SHOW("%s", strsep(&rest, ","));
    SHOW("%s", rest);
    printf("%d %d %c %d\n", !!isalpha(*sample), !!isspace(EOF), toupper(sample[1]), !!isxdigit('g'));
    printf("%s|%s\n", strerror(ENOENT), strerror(ERANGE));
    printf("%s %s %d %d %d %d\n", setlocale(LC_ALL, "C"), localeconv()->decimal_point, EDQUOT, SIGUSR1, DBL_DIG, INT_MIN);
    setenv("Probe", "set", 1);
    SHOW("%s", getenv("Probe"));
    SHOW("%d", getenv("No_such_thing") == NULL);
}

static void mathematics(void) {
    double whole;
    int power;
    printf("%.9f %.9f %.9f %.9f %.9f %.9f\n", sin(half), cos(half), atan2(half, 2), pow(half, 3), fmod(7, half + 2), sqrt(half));
    printf("%g %g %g %g %.6f", floor(-half), ldexp(half, 4), frexp(half * 24, &power), modf(half + 2, &whole), sinf(half) + powf(half, 2));
    printf(" %d %g\n", power, whole);
    errno = 0;
    SHOW("%d", isnan(log(-half)) && errno == EDOM);
}

static void times(void) {
    time_t then = 1000000000;
    struct tm parts = *gmtime(&then);
    struct timeval now;
    char text[80];
    setenv("TZ", "EST5EDT", 1);
    printf("%s", asctime(&parts));
    printf("%s", ctime(&then));
    strftime(text, sizeof text, "%Y-%m-%d %H:%M %j %Z %z", localtime(&then));
    parts.tm_mday += 40;
    parts.tm_isdst = -1;
    printf("%s %g", text, difftime(mktime(&parts), then));
    printf(" %d %d\n", parts.tm_mon, parts.tm_wday);
    gettimeofday(&now, NULL);
    SHOW("%d", difftime(now.tv_sec, time(&then)) <= 1 && clock() / CLOCKS_PER_SEC < 5);
}

static void files(void) {
    char text[80];
    struct stat facts;
    struct dirent *entry;
    fpos_t place;
    DIR *listing;
    FILE *file;
    int fd, count = 0;
    SHOW("%d", mkdir("folder", 0755));
    SHOW("%d", fopen("folder/none.dat", "r") == NULL && errno == ENOENT);
    file = fopen("folder/data.dat", "w+");
    fprintf(file, "%d apples\n", 12);
    fgetpos(file, &place);
    fputs("second\n", file);
    putc('x', file);
    SHOW("%ld", ftell(file));
    rewind(file);
    SHOW("%d", fscanf(file, "%d %s", &count, text));
    fsetpos(file, &place);
    ungetc(toupper(getc(file)), file);
    printf("%d %s", count, fgets(text, sizeof text, file));
    SHOW("%d", (int)fread(text, 1, 9, file));
    SHOW("%d", feof(file) && !ferror(file));
    file = freopen("folder/data.dat", "a", file);
    fwrite("yz", 1, 2, file);
    SHOW("%d", fclose(file));
    fd = open("folder/data.dat", O_RDWR);
    SHOW("%ld", (long)lseek(fd, -3, SEEK_END));
    SHOW("%d", (int)read(fd, text, 9));
    SHOW("%d", fstat(fd, &facts) == 0 && S_ISREG(facts.st_mode) ? (int)facts.st_size : -1);
    close(fd);
    SHOW("%d", open("folder/data.dat", O_CREAT | O_EXCL | O_WRONLY, 0600) < 0 && errno == EEXIST);
    close(creat("folder/private.dat", 0600));
    SHOW("%o", stat("folder/private.dat", &facts) == 0 ? facts.st_mode & 0777 : 0);
    SHOW("%d", stat("folder", &facts) == 0 && S_ISDIR(facts.st_mode) && facts.st_mtime > 1000000000);
    SHOW("%d", rename("folder/data.dat", "folder/moved.dat"));
    for (count = 0, listing = opendir("folder"); (entry = readdir(listing)) != NULL;) count += strlen(entry->d_name);
    SHOW("%d", count + closedir(listing));
    SHOW("%d", remove("folder/moved.dat") + unlink("folder/private.dat"));
    SHOW("%d", access("folder/moved.dat", F_OK));
    SHOW("%d", rmdir("folder"));
    SHOW("%d", fclose(tmpfile()));
    SHOW("%s", fgets(text, sizeof text, stdin));
    SHOW("%d", scanf("%d", &count) + count);
    SHOW("%d", getchar());
}

static sigjmp_buf escape;

static void on_signal(int number) { siglongjmp(escape, number); }

static void jumps(void) {
    volatile int rounds = 0;
    sigset_t set;
    jmp_buf here;
    if (setjmp(here) < 3) longjmp(here, ++rounds);
    SHOW("%d", signal(SIGUSR1, on_signal) == SIG_DFL && signal(SIGKILL, on_signal) == SIG_ERR);
    sigsetjmp(escape, 1);
    if (++rounds < 6) raise(SIGUSR1);
    sigemptyset(&set);
    sigaddset(&set, SIGUSR2);
    sigprocmask(SIG_BLOCK, &set, NULL);
    raise(SIGUSR2);
    sigprocmask(SIG_BLOCK, NULL, &set);
    printf("%d %d %d\n", rounds, sigismember(&set, SIGUSR2), sigismember(&set, SIGUSR1));
}

static void last_words(void) { puts("goodbye"); }

int main(int argc, char **argv) {
    int option;
    while ((option = getopt(argc, argv, "ab:")) != -1) printf("%c %s %d\n", option, option == 'b' ? optarg : "", optind);
    assert(argv[argc] == NULL);
    atexit(last_words);
    formats();
    utilities();
    mathematics();
    times();
    files();
    jumps();
    return 0;
}
