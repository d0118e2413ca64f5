#module PAYSMB "V1.0"
/*
 * PAYSMB - the standard print symbiont, changed for payroll reports.
 *
 *  - An input filter hides all but the last four digits of any number of eight digits or more.
 *  - /HEADER prints a line that says who the report is for and which page this is.
 *  - The job's flag page is a routing slip.
 *
 *      $ INITIALIZE/QUEUE/START/PROCESSOR=PAYSMB/ON=LPA0:/SEPARATE=FLAG PAYROLL
 */
#include ctype
#include descrip
#include psmdef
#include smbdef
#include ssdef

globalvalue PSM$_FUNNOTSUP, PSM$_EOF;

/* One for each stream.  */
struct work {
    int line, page;
    struct dsc$descriptor_d user, job;
};

static fetch(id, item, string)
int *id, item;
struct dsc$descriptor_d *string;
{
    string->dsc$b_dtype = DSC$K_DTYPE_T;
    string->dsc$b_class = DSC$K_CLASS_D;
    return PSM$READ_ITEM_DX(id, &item, string);
}

static give_line(record, control, work)
struct dsc$descriptor *record, *control;
struct work *work;
{
    char text[132];
    struct dsc$descriptor_s line = {sizeof text, DSC$K_DTYPE_T, DSC$K_CLASS_S, 0};
    int status;

    line.dsc$a_pointer = text;
    status = SYS$FAO(control, &line.dsc$w_length, &line, &work->job, &work->user, work->page);
    return status & 1 ? STR$COPY_DX(record, &line) : status;
}

static page_header(id, work, function, record, argument)
int *id, *function, *argument;
struct work *work;
struct dsc$descriptor *record;
{
    static $DESCRIPTOR(title, "CONFIDENTIAL   !AS for !AS   Page !UL");
    static $DESCRIPTOR(rule, "!60*=");
    int status;

    switch (*function) {
    case PSM$K_START_TASK:
        work->page = 0;
        status = fetch(id, SMBMSG$K_USER_NAME, &work->user);
        if (status & 1) status = fetch(id, SMBMSG$K_JOB_NAME, &work->job);
        return status & 1 ? PSM$_FUNNOTSUP : status;
    case PSM$K_OPEN:
        work->line = 0;
        work->page++;
        return SS$_NORMAL;
    case PSM$K_READ:
        return ++work->line > 2 ? PSM$_EOF : give_line(record, work->line == 1 ? &title : &rule, work);
    }
    return PSM$_FUNNOTSUP;
}

static routing_slip(id, work, function, record, argument)
int *id, *function, *argument;
struct work *work;
struct dsc$descriptor *record;
{
    static $DESCRIPTOR(slip, "1Deliver !AS by hand to !AS");

    switch (*function) {
    case PSM$K_OPEN:
        work->line = 0;
        *argument = PSM$K_CC_FORTRAN;
        return SS$_NORMAL;
    case PSM$K_READ:
        return ++work->line > 1 ? PSM$_EOF : give_line(record, &slip, work);
    }
    return PSM$_FUNNOTSUP;
}

static hide_numbers(id, work, function, in, in_control, out, out_control)
int *id, *function, *in_control, *out_control;
struct work *work;
struct dsc$descriptor *in, *out;
{
    int status, at, start;
    unsigned char *text;

    if (*function != PSM$K_FORMAT) return PSM$_FUNNOTSUP;
    *out_control = *in_control;
    if (!((status = STR$COPY_DX(out, in)) & 1)) return status;
    text = (unsigned char *) out->dsc$a_pointer;
    for (at = 0; at < out->dsc$w_length; at++) {
        for (start = at; at < out->dsc$w_length && isdigit(text[at]); at++) ;
        if (at - start >= 8)
            while (start < at - 4) text[start++] = '*';
    }
    return SS$_NORMAL;
}

main()
{
    int streams = 16, work_size = sizeof (struct work);
    int status;

    status = PSM$REPLACE(&PSM$K_PAGE_HEADER, page_header);
    if (status & 1) status = PSM$REPLACE(&PSM$K_JOB_FLAG, routing_slip);
    if (status & 1) status = PSM$REPLACE(&PSM$K_INPUT_FILTER, hide_numbers);
    return status & 1 ? PSM$PRINT(&streams, 0, &work_size) : status;
}
