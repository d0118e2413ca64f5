/*
 * An SMB$ symbiont for the tests. $PUPPET_STREAMS is its stream count, and it polls if $PUPPET_POLLS is set.
 * Each stream's device name says how it behaves. What it sees goes to $HOME/puppet.log.
 */
#include <descrip.h>
#include <lib$routines.h>
#include <smb$routines.h>
#include <smbdef.h>
#include <ssdef.h>
#include <starlet.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char habits[32][64];
static int active, stream_count = 1;
static volatile int busy;
static FILE *log_file;

static void answer(unsigned stream, unsigned request)
{
    if (smb$send_to_jobctl(&stream, &request, 0, 0, 0, 0) != SS$_NORMAL) abort();
}

static void complete(unsigned stream)
{
    unsigned request = SMBMSG$K_TASK_COMPLETE, counts[4] = {3, 5, 7, 0}, status = SMBMSG$M_SERVER;
    unsigned errors[5] = {4, SS$_BADPARAM, SS$_NOPRIV, SS$_ABORT, SS$_ACCVIO};
    struct dsc$descriptor_s accounting = {sizeof counts, DSC$K_DTYPE_T, DSC$K_CLASS_S, (char *)counts};
    $DESCRIPTOR(checkpoint, "half way");

    if (strcmp(habits[stream], "FAIL") != 0) errors[0] = 0;
    smb$send_to_jobctl(&stream, &request, &accounting, &checkpoint, &status, errors);
}

static void read_items(unsigned stream, struct dsc$descriptor_s *message)
{
    char text[256], name[256];
    struct dsc$descriptor_s item = {sizeof text, DSC$K_DTYPE_T, DSC$K_CLASS_S, text};
    struct dsc$descriptor_s device = {0, DSC$K_DTYPE_T, DSC$K_CLASS_S, text + 1};
    struct dsc$descriptor_s found = {sizeof name, DSC$K_DTYPE_T, DSC$K_CLASS_S, name};
    unsigned context = 0, code;
    unsigned short size, length = 0;
    int status;

    while ((status = smb$read_message_item(message, &context, &code, &item, &size)) == SS$_NORMAL) {
        if (context == 0) abort();
        if (code == SMBMSG$K_DEVICE_NAME) sprintf(habits[stream], "%.*s", size, text);
        if (code == SMBMSG$K_FILE_SPECIFICATION) fprintf(log_file, "file %.*s\n", size, text);
        if (code == SMBMSG$K_CHECKPOINT_DATA) fprintf(log_file, "checkpoint %.*s\n", size, text);
        if (code == SMBMSG$K_FILE_IDENTIFICATION && size == 28) {
            device.dsc$w_length = text[0];
            lib$fid_to_name(&device, (void *)(text + 16), &found, &length, 0, 0);
            fprintf(log_file, "identified %.*s\n", length, name);
        }
    }
    if (status != 0x01108002 || context != 0 || code != 0 || size != 0) abort();
}

/* The same message without the library's help. */
static void check_layout(unsigned stream, unsigned request, const struct dsc$descriptor_s *message)
{
    const unsigned char *bytes = (unsigned char *)message->dsc$a_pointer;
    int at = 12;

    if (bytes[0] != request || bytes[2] != SMBMSG$K_STRUCTURE_LEVEL || bytes[3] != stream) abort();
    while (bytes[at + 2] != 0) at += 4 + bytes[at] + 256 * bytes[at + 1];
}

static void on_message(void)
{
    char bytes[1024];
    struct dsc$descriptor_s message = {sizeof bytes, DSC$K_DTYPE_T, DSC$K_CLASS_S, bytes};
    unsigned stream, request, stalled = SMBMSG$M_STALLED;
    const char *habit;

    if (smb$read_message(&stream, &message, &request) != SS$_NORMAL) abort();
    check_layout(stream, request, &message);
    read_items(stream, &message);
    habit = habits[stream];
    switch (request) {
    case SMBMSG$K_START_STREAM:
        fprintf(log_file, "stream %u process %d\n", stream, getpid());
        if (smb$send_to_jobctl((unsigned *)&stream_count, &request, 0, 0, 0, 0) != SMB$_INVSTMNBR) abort();
        active++;
        if (strcmp(habit, "MUTE") != 0) answer(stream, request);
        break;
    case SMBMSG$K_START_TASK:
        answer(stream, request);
        if (strcmp(habit, "CRASH") == 0) abort();
        if (strcmp(habit, "NONSENSE") == 0) answer(stream, 99);
        if (strcmp(habit, "STALL") == 0) smb$send_to_jobctl(&stream, 0, 0, 0, &stalled, 0);
        if (strcmp(habit, "BUSY") == 0) busy = 1, sys$wake(0, 0);
        if (strcmp(habit, "TWICE") == 0) complete(stream);
        if (!strstr("BUSY DEAF STALL", habit)) complete(stream);
        break;
    case SMBMSG$K_STOP_TASK:
        busy = 0;
        if (!strstr("DEAF STALL", habit)) complete(stream);
        break;
    case SMBMSG$K_RESET_STREAM:
    case SMBMSG$K_STOP_STREAM:
        answer(stream, SMBMSG$K_STOP_STREAM);
        if (--active == 0 && strcmp(habit, "LINGER") != 0) sys$exit(SS$_NORMAL);
        break;
    }
}

int main(void)
{
    unsigned level = SMBMSG$K_STRUCTURE_LEVEL, wrong_level = 9;
    int polls = getenv("PUPPET_POLLS") != 0, status;
    char path[256];

    sprintf(path, "%s/puppet.log", getenv("HOME"));
    log_file = fopen(path, "a");
    setvbuf(log_file, 0, _IOLBF, 0);
    if (getenv("PUPPET_STREAMS")) stream_count = atoi(getenv("PUPPET_STREAMS"));
    if (smb$initialize(&wrong_level, 0, 0) != SMB$_INVSTRLEV) abort();
    status = smb$initialize(&level, polls ? 0 : on_message, (unsigned *)&stream_count);
    if (status != SS$_NORMAL) sys$exit(status);
    for (;;) {
        if (!polls) sys$hiber();
        else if (smb$check_for_message() == SS$_NORMAL) on_message();
        else usleep(1000);
        while (busy) continue;
    }
}
