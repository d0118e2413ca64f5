/*
 * A PSM$ symbiont for the tests. It replaces every routine with one that writes "routine:function" to
 * $HOME/probe.log and answers PSM$_FUNNOTSUP, except as the words in $PROBE say.
 */
#include <descrip.h>
#include <psm$routines.h>
#include <psmdef.h>
#include <smbdef.h>
#include <ssdef.h>
#include <starlet.h>
#include <stdio.h>
#include <stdlib.h>
#include <str$routines.h>
#include <string.h>

typedef struct dsc$descriptor_s string;

struct work {
    int record;
    int flushed;
};

static FILE *log_file, *device;
static unsigned pending_id;
static string *pending_buffer;
static char record_text[64];

static int asked(const char *word) { return strstr(getenv("PROBE"), word) != 0; }

static void point_at(string *descriptor, char *text)
{
    descriptor->dsc$b_class = DSC$K_CLASS_S;
    descriptor->dsc$a_pointer = text;
    descriptor->dsc$w_length = strlen(text);
}

static void finish_write(void)
{
    unsigned status = asked("JAMS") ? SS$_DEVOFFLINE : SS$_NORMAL;

    fwrite(pending_buffer->dsc$a_pointer, 1, pending_buffer->dsc$w_length, device);
    psm$report(&pending_id, &status);
}

static void finish_read(void)
{
    point_at(pending_buffer, record_text);
    psm$report(&pending_id, 0);
}

static int output(unsigned *id, unsigned function, string *text, unsigned *argument)
{
    char path[256];
    long long soon = -10000;
    unsigned cancelled = SS$_CANCEL;

    switch (function) {
    case PSM$K_OPEN:
        fprintf(log_file, "device %.*s\n", text->dsc$w_length, text->dsc$a_pointer);
        sprintf(path, "%s/device", getenv("HOME"));
        device = fopen(path, "w");
        setvbuf(device, 0, _IONBF, 0);
        if (!asked("UPPER")) *argument = SMBMSG$M_LOWERCASE;
        return SS$_NORMAL;
    case PSM$K_WRITE:
    case PSM$K_WRITE_NOFORMAT:
        if (text->dsc$w_length > 100) abort();
        pending_id = *id;
        pending_buffer = text;
        if (!asked("NEVER")) sys$setimr(0, (void *)&soon, finish_write, 0, 0);
        return PSM$_PENDING;
    case PSM$K_CANCEL:
        if (asked("NEVER")) psm$report(&pending_id, &cancelled);
        return SS$_NORMAL;
    }
    return PSM$_FUNNOTSUP;
}

/* Twelve records of its own, each with a PRN header if asked. */
static int main_input(unsigned *id, struct work *work, unsigned function, string *text, unsigned *argument)
{
    switch (function) {
    case PSM$K_OPEN:
        work->record = 0;
        if (asked("PRN")) *argument = PSM$K_CC_PRINT;
        return SS$_NORMAL;
    case PSM$K_READ:
        if (!work->flushed++) return PSM$_FLUSH;
        if (work->record == 12) return PSM$_EOF;
        sprintf(record_text, "line %d", ++work->record);
        *argument = work->record == 2 ? 0x8C02 : 0x8D01;
        pending_id = *id;
        pending_buffer = text;
        sys$dclast(finish_read, 0, 0);
        return PSM$_PENDING;
    case PSM$K_GET_KEY:
        if (!asked("KEYS")) break;
        sprintf(record_text, "%d", work->record);
        point_at(text, record_text);
        return SS$_NORMAL;
    case PSM$K_POSITION_TO_KEY:
        sprintf(record_text, "%.*s", text->dsc$w_length, text->dsc$a_pointer);
        work->record = atoi(record_text) - 1;
        return SS$_NORMAL;
    }
    return PSM$_FUNNOTSUP;
}

static int header(unsigned *id, struct work *work, unsigned function, string *text)
{
    unsigned item = SMBMSG$K_USER_NAME, no_item = 999;

    if (function == PSM$K_OPEN) return work->record = 0, SS$_NORMAL;
    if (function != PSM$K_READ) return PSM$_FUNNOTSUP;
    if (psm$read_item_dx(id, &no_item, text) != PSM$_INVITMCOD) abort();
    return work->record++ ? PSM$_EOF : psm$read_item_dx(id, &item, text);
}

static int filter(string *in, unsigned *in_control, string *out, unsigned *out_control, char from, char to)
{
    int i;

    str$copy_dx(out, in);
    *out_control = *in_control;
    for (i = 0; i < out->dsc$w_length; i++)
        if (out->dsc$a_pointer[i] == from) out->dsc$a_pointer[i] = to;
    return SS$_NORMAL;
}

static int serve(int routine, unsigned *id, struct work *work, unsigned function, string *text, unsigned *argument,
                 string *out, unsigned *out_argument)
{
    fprintf(log_file, "%d:%u\n", routine, function);
    if (routine == PSM$K_OUTPUT && asked("OUTPUT")) return output(id, function, text, argument);
    if (routine == PSM$K_MAIN_INPUT && asked("INPUT")) return main_input(id, work, function, text, argument);
    if (routine == PSM$K_MAIN_INPUT && function == PSM$K_READ && asked("FAILS")) return SS$_PARITY;
    if (routine == PSM$K_PAGE_HEADER && asked("HEADER")) return header(id, work, function, text);
    if (function == PSM$K_READ && asked("NOFEED") && (routine == PSM$K_FILE_SETUP_2 || routine == PSM$K_JOB_COMPLETION))
        return PSM$_EOF;
    if (function == PSM$K_FORMAT && asked("FILTERS"))
        return routine == PSM$K_INPUT_FILTER ? filter(text, argument, out, out_argument, 'a', 'b')
                                             : filter(text, argument, out, out_argument, 'b', 'c');
    return PSM$_FUNNOTSUP;
}

#define ROUTINES(EACH) EACH(1) EACH(2) EACH(4) EACH(6) EACH(7) EACH(8) EACH(9) EACH(10) EACH(11) EACH(12) EACH(13) \
    EACH(14) EACH(15) EACH(16) EACH(17) EACH(18) EACH(19) EACH(20) EACH(21) EACH(22)
#define DEFINE(n) \
    static int routine_##n(unsigned *id, struct work *work, unsigned *function, string *text, unsigned *argument, \
                           string *out, unsigned *out_argument) \
    { \
        return serve(n, id, work, *function, text, argument, out, out_argument); \
    }
#define REPLACE(n) code = n; if (psm$replace(&code, routine_##n) != SS$_NORMAL) abort();

ROUTINES(DEFINE)

int main(void)
{
    unsigned code = PSM$K_MAIN_FORMAT, streams = 2, buffer_size = 100, work_size = sizeof(struct work);
    char path[256];

    sprintf(path, "%s/probe.log", getenv("HOME"));
    log_file = fopen(path, "a");
    setvbuf(log_file, 0, _IOLBF, 0);
    if (psm$replace(&code, routine_1) != SS$_BADPARAM) abort();
    ROUTINES(REPLACE)
    return sys$exit(psm$print(&streams, &buffer_size, &work_size, 0, 0));
}
