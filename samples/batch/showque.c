/*
 * SHOWQUE - lists every queue and its jobs.
 */
#include <descrip.h>
#include <jbcmsgdef.h>
#include <lib$routines.h>
#include <quidef.h>
#include <ssdef.h>
#include <starlet.h>
#include <stdio.h>

typedef struct {
    unsigned short length, code;
    void *buffer;
    unsigned short *return_length;
} ITEM;

/* Returns 0 when there is nothing more of this kind.  */
static int next(int function, ITEM *items)
{
    unsigned long status, iosb[2];

    status = SYS$GETQUIW(0, function, 0, items, iosb, 0, 0);
    if (status & 1) status = iosb[0];
    if (status == JBC$_NOMOREQUE || status == JBC$_NOMOREJOB || status == JBC$_NOSUCHJOB) return 0;
    if (!(status & 1)) LIB$STOP(status);
    return 1;
}

static char *state_of(unsigned long status)
{
    if (status & QUI$M_JOB_EXECUTING) return "Executing";
    if (status & QUI$M_JOB_HOLDING) return "Holding";
    if (status & QUI$M_JOB_TIMED_RELEASE) return "Waiting for its time";
    return status & QUI$M_JOB_RETAINED ? "Retained" : "Pending";
}

int main(void)
{
    static char queue[31], job[39], user[12];
    static unsigned short queue_length, job_length, user_length;
    static unsigned long flags = QUI$M_SEARCH_ALL_JOBS, queue_flags, queue_status, entry, job_status;
    static ITEM queue_items[] = {
        {1, QUI$_SEARCH_NAME, "*", 0},
        {sizeof queue, QUI$_QUEUE_NAME, queue, &queue_length},
        {4, QUI$_QUEUE_FLAGS, &queue_flags, 0},
        {4, QUI$_QUEUE_STATUS, &queue_status, 0},
        {0, 0, 0, 0}};
    static ITEM job_items[] = {
        {4, QUI$_SEARCH_FLAGS, &flags, 0},
        {4, QUI$_ENTRY_NUMBER, &entry, 0},
        {sizeof job, QUI$_JOB_NAME, job, &job_length},
        {sizeof user, QUI$_USERNAME, user, &user_length},
        {4, QUI$_JOB_STATUS, &job_status, 0},
        {0, 0, 0, 0}};

    SYS$GETQUIW(0, QUI$_CANCEL_OPERATION);
    while (next(QUI$_DISPLAY_QUEUE, queue_items)) {
        printf("%s queue %.*s, %s\n", queue_flags & QUI$M_QUEUE_BATCH ? "Batch" : "Output", queue_length, queue,
               queue_status & QUI$M_QUEUE_STOPPED ? "stopped" : "started");
        while (next(QUI$_DISPLAY_JOB, job_items))
            printf("%7lu  %-15.*s %-12.*s %s\n", entry, job_length, job, user_length, user, state_of(job_status));
    }
    return SS$_NORMAL;
}
