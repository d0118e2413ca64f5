#module ARCHSMB "V1.0"
/*
 * ARCHSMB - a server symbiont that files a copy of every report sent to it.
 *
 * One process serves up to eight queues.  /ON names the directory, usually by a logical name:
 *
 *      $ DEFINE/SYSTEM VAULT DISK$USER:[ARCHIVE]
 *      $ INITIALIZE/QUEUE/START/PROCESSOR=ARCHSMB/ON=VAULT: ARCHIVE
 *
 * Requests arrive at AST level.  The main line copies a few records of each busy stream in turn, with
 * ASTs off, and hibernates when none is busy.  A requeued job goes on from its checkpoint.
 */
#include descrip
#include smbdef
#include ssdef
#include rmsdef
#include stdio
#include string

globalvalue SMB$_NOMOREITEMS;

#define MAX_STREAMS     8
#define RECORDS_A_TURN  1000

struct stream {
    char directory[64];
    char file[256];
    int entry, condition;
    int copied;                /* records; this is the checkpoint */
    int paused;
    FILE *in, *out;
};

static struct stream streams[MAX_STREAMS];
static int active;

static reply(index, request, status)
int index, request, status;
{
    int errors[2], counts[4], device = SMBMSG$M_SERVER;
    struct dsc$descriptor_s accounting = {sizeof counts, DSC$K_DTYPE_T, DSC$K_CLASS_S, 0};
    struct dsc$descriptor_s checkpoint = {sizeof (int), DSC$K_DTYPE_T, DSC$K_CLASS_S, 0};

    errors[0] = 1;
    errors[1] = status;
    counts[0] = counts[3] = 0;
    counts[1] = counts[2] = streams[index].copied;
    accounting.dsc$a_pointer = (char *) counts;
    checkpoint.dsc$a_pointer = (char *) &streams[index].copied;
    if (request == SMBMSG$K_TASK_STATUS)
        status = SMB$SEND_TO_JOBCTL(&index, &request, 0, &checkpoint);
    else
        status = SMB$SEND_TO_JOBCTL(&index, &request, &accounting, 0, &device, errors);
    if (!(status & 1)) LIB$STOP(status);
}

static close_files(s)
struct stream *s;
{
    int status = SS$_NORMAL;

    if (s->in) fclose(s->in);
    if (s->out && fclose(s->out) != 0) status = RMS$_WER;
    s->in = s->out = 0;
    s->paused = 0;
    return status;
}

/* The copy of DEV:[DIR]NAME.TYPE;V is NAME_entry.TYPE.  */
static open_files(s)
struct stream *s;
{
    char copy[400], record[1024];
    char *name = strchr(s->file, ']') + 1, *type = strrchr(name, '.'), *version = strrchr(name, ';');
    int skipped;

    sprintf(copy, "%s%.*s_%d%.*s", s->directory, (int) (type - name), name, s->entry, (int) (version - type), type);
    if (!(s->in = fopen(s->file, "r"))) return RMS$_FNF;
    if (!(s->out = fopen(copy, s->copied ? "a" : "w"))) return RMS$_CRE;
    for (skipped = 0; skipped < s->copied; skipped++) fgets(record, sizeof record, s->in);
    return SS$_NORMAL;
}

static read_items(s, message)
struct stream *s;
struct dsc$descriptor_d *message;
{
    static struct dsc$descriptor_d item = {0, DSC$K_DTYPE_T, DSC$K_CLASS_D, 0};
    int context = 0, code, status;

    while ((status = SMB$READ_MESSAGE_ITEM(message, &context, &code, &item)) & 1) {
        switch (code) {
        case SMBMSG$K_DEVICE_NAME:
            sprintf(s->directory, "%.*s", item.dsc$w_length < 63 ? item.dsc$w_length : 63, item.dsc$a_pointer);
            break;
        case SMBMSG$K_FILE_SPECIFICATION:
            sprintf(s->file, "%.*s", item.dsc$w_length < 255 ? item.dsc$w_length : 255, item.dsc$a_pointer);
            break;
        case SMBMSG$K_ENTRY_NUMBER:     s->entry = *(int *) item.dsc$a_pointer;        break;
        case SMBMSG$K_CHECKPOINT_DATA:  s->copied = *(int *) item.dsc$a_pointer;       break;
        case SMBMSG$K_STOP_CONDITION:   s->condition = *(int *) item.dsc$a_pointer;    break;
        }
    }
    if (status != SMB$_NOMOREITEMS) LIB$STOP(status);
}

static message_ast()
{
    static struct dsc$descriptor_d message = {0, DSC$K_DTYPE_T, DSC$K_CLASS_D, 0};
    int index, request, status;
    struct stream *s;

    if (!((status = SMB$READ_MESSAGE(&index, &message, &request)) & 1)) LIB$STOP(status);
    s = &streams[index];
    if (request == SMBMSG$K_START_TASK) s->copied = 0;
    read_items(s, &message);
    switch (request) {
    case SMBMSG$K_START_STREAM:
        active++;
        reply(index, request, SS$_NORMAL);
        break;
    case SMBMSG$K_START_TASK:
        reply(index, request, SS$_NORMAL);
        if (!((status = open_files(s)) & 1)) {
            close_files(s);
            reply(index, SMBMSG$K_TASK_COMPLETE, status);
        }
        break;
    case SMBMSG$K_PAUSE_TASK:
    case SMBMSG$K_RESUME_TASK:
        s->paused = request == SMBMSG$K_PAUSE_TASK;
        reply(index, request, SS$_NORMAL);
        break;
    case SMBMSG$K_STOP_TASK:
        close_files(s);
        reply(index, request, s->condition);
        break;
    case SMBMSG$K_STOP_STREAM:
    case SMBMSG$K_RESET_STREAM:
        close_files(s);
        reply(index, request, SS$_NORMAL);
        if (--active == 0) SYS$EXIT(SS$_NORMAL);
        break;
    }
    SYS$WAKE(0, 0);
}

/* Returns whether the stream has more to do.  */
static take_turn(index)
{
    struct stream *s = &streams[index];
    char record[1024];
    int count, status;

    if (!s->in || s->paused) return 0;
    for (count = 0; count < RECORDS_A_TURN && fgets(record, sizeof record, s->in); count++, s->copied++)
        fputs(record, s->out);
    if (count == RECORDS_A_TURN && fflush(s->out) == 0) {
        reply(index, SMBMSG$K_TASK_STATUS, SS$_NORMAL);
        return 1;
    }
    status = ferror(s->in) ? RMS$_RER : ferror(s->out) ? RMS$_WER : SS$_NORMAL;
    if (!(close_files(s) & 1)) status = RMS$_WER;
    reply(index, SMBMSG$K_TASK_COMPLETE, status);
    return 0;
}

main()
{
    int status, index, busy;

    status = SMB$INITIALIZE(&SMBMSG$K_STRUCTURE_LEVEL, message_ast, &MAX_STREAMS);
    if (!(status & 1)) return status;
    for (;;) {
        for (busy = index = 0; index < MAX_STREAMS; index++) {
            SYS$SETAST(0);
            busy |= take_turn(index);
            SYS$SETAST(1);
        }
        if (!busy) SYS$HIBER();
    }
}
