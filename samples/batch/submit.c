#module SUBMIT "V1.0"
/*
 * SUBMIT - runs PAYROLL.COM in batch, waits for it, and types its log.
 *
 * The queue is named by the logical name PAYROLL$QUEUE.  A second run is left waiting for tomorrow.
 */
#include descrip
#include lnmdef
#include sjcdef
#include ssdef
#include stdio

#define CHECK(status) { long s = (status); if (!(s & 1)) LIB$STOP(s); }

struct item {
    unsigned short length, code;
    long buffer, return_length;
};

static struct item *set(item, code, buffer, length)
struct item *item;
char *buffer;
{
    item->length = length;
    item->code = code;
    item->buffer = (long) buffer;
    item->return_length = 0;
    *(long *) (item + 1) = 0;
    return item + 1;
}

#define SET_TEXT(item, code, text) set(item, code, text, strlen(text))

static long submit(department, hours, after)
char *department, *hours;
long *after;
{
    struct item list[10], *next = list;
    char text[132];
    long entry, iosb[2];
    short length;

    next = SET_TEXT(next, SJC$_QUEUE, "PAYROLL$QUEUE");
    next = SET_TEXT(next, SJC$_FILE_SPECIFICATION, "SYS$LOGIN:PAYROLL.COM");
    next = SET_TEXT(next, SJC$_PARAMETER_1, department);
    next = SET_TEXT(next, SJC$_PARAMETER_2, hours);
    next = set(next, SJC$_NO_LOG_SPOOL, 0, 0);
    next = set(next, SJC$_JOB_RETAIN, 0, 0);
    next = set(next, SJC$_ENTRY_NUMBER_OUTPUT, &entry, sizeof entry);
    next = set(next, SJC$_JOB_STATUS_OUTPUT, text, sizeof text);
    next[-1].return_length = (long) &length;
    if (after) set(next, SJC$_AFTER_TIME, after, 8);
    CHECK(SYS$SNDJBCW(0, SJC$_ENTER_FILE, 0, list, iosb));
    CHECK(iosb[0]);
    printf("%.*s\n", length, text);
    return entry;
}

main()
{
    $DESCRIPTOR(table, "LNM$JOB");
    $DESCRIPTOR(name, "PAYROLL$QUEUE");
    $DESCRIPTOR(one_day, "1 00:00:00.00");
    struct item list[2];
    long entry, delay[2], iosb[2];
    char line[256];
    FILE *log;

    SET_TEXT(list, LNM$_STRING, "SYS$BATCH");
    CHECK(SYS$CRELNM(0, &table, &name, 0, list));

    entry = submit("ASSEMBLY", "38", 0);
    CHECK(SYS$BINTIM(&one_day, delay));
    submit("PACKING", "40", delay);

    set(list, SJC$_ENTRY_NUMBER, &entry, sizeof entry);
    CHECK(SYS$SNDJBCW(0, SJC$_SYNCHRONIZE_JOB, 0, list, iosb));
    printf("Entry %ld ended with status %%X%08lX.  Its log:\n\n", entry, iosb[0]);

    if (!(log = fopen("SYS$LOGIN:PAYROLL.LOG", "r"))) return SS$_NOSUCHFILE;
    while (fgets(line, sizeof line, log)) fputs(line, stdout);
    return iosb[0];
}
