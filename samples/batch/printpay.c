#module PRINTPAY "V1.0"
/*
 * PRINTPAY - starts a queue on the PAYSMB symbiont and prints WAGES.LIS on it.
 * An AST tells the main line when the job is over.
 */
#include descrip
#include sjcdef
#include ssdef

struct item { short length, code; char *buffer; int return_length; };
#define TEXT(code, text) {sizeof text - 1, code, text, 0}
#define FLAG(code)       {0, code, 0, 0}

static int entry, iosb[2];

static request(function, items)
struct item *items;
{
    int status = SYS$SNDJBCW(0, function, 0, items, iosb);

    if (status & 1) status = iosb[0];
    if (!(status & 1)) LIB$STOP(status);
}

static job_is_over(name)
char *name;
{
    printf("%s (entry %d) has been printed\n", name, entry);
    SYS$WAKE(0, 0);
}

main()
{
    static struct item queue[] = {
        TEXT(SJC$_QUEUE, "PAYROLL$PRINT"), TEXT(SJC$_PROCESSOR, "PAYSMB"), TEXT(SJC$_DEVICE_NAME, "LPA0:"),
        FLAG(SJC$_JOB_FLAG), FLAG(SJC$_CREATE_START), {0}};
    static struct item job[] = {
        TEXT(SJC$_QUEUE, "PAYROLL$PRINT"), TEXT(SJC$_FILE_SPECIFICATION, "SYS$LOGIN:WAGES.LIS"),
        FLAG(SJC$_PAGE_HEADER), FLAG(SJC$_JOB_RETAIN), {4, SJC$_ENTRY_NUMBER_OUTPUT, (char *) &entry, 0}, {0}};
    static struct item wait[] = {{4, SJC$_ENTRY_NUMBER, (char *) &entry, 0}, {0}};
    int status;

    request(SJC$_CREATE_QUEUE, queue);
    request(SJC$_ENTER_FILE, job);
    status = SYS$SNDJBC(0, SJC$_SYNCHRONIZE_JOB, 0, wait, iosb, job_is_over, "WAGES.LIS");
    if (status & 1) SYS$HIBER();
    return status & 1 ? iosb[0] : status;
}
