/* Does the thing that its argument names. The source suits both data models. */
#include <descrip.h>
#include <jbcmsgdef.h>
#include <lib$routines.h>
#include <rmsdef.h>
#include <shrdef.h>
#include <ssdef.h>
#include <starlet.h>
#include <stdio.h>
#include <stdlib.h>
#include <str$routines.h>
#include <string.h>

#define OPENIN (JBC$_FACILITY << 16 | SHR$_OPENIN | 2)

static $DESCRIPTOR(name, "PAY.DAT");
static int tick[2] = {-1000, -1};
static volatile int ticks;

static void formats(void) {
    $DESCRIPTOR(control, "!AS !AZ !AC !AD !SL !SQ !@UQ !XL !%D");
    static unsigned int big[2] = {0, 1}, time[2] = {0x99E23320, 0x009D49CB};
    struct dsc$descriptor_d text = {0, DSC$K_DTYPE_T, DSC$K_CLASS_D, 0};
    char buffer[100];
    struct dsc$descriptor_s fixed = {sizeof buffer, 0, 0, 0};
    long list[10];
    fixed.dsc$a_pointer = buffer;
    sys$fao(&control, &fixed.dsc$w_length, &fixed, &name, "z", "\1cx", 2, "ddx", -5, -6, big, 20, time);
    lib$put_output(&fixed);
    list[0] = (long)&name, list[1] = (long)"z", list[2] = (long)"\1cx", list[3] = 2, list[4] = (long)"ddx";
    list[5] = -5, list[6] = -6, list[7] = (long)big, list[8] = 20, list[9] = (long)time;
    lib$sys_faol(&control, 0, &text, list);
    lib$put_output(&text);
    str$free1_dx(&text);
}

static void signals(void) {
    printf("before\n");
    lib$signal(OPENIN, 1, &name, RMS$_DNF, SS$_NOSUCHFILE);
    lib$signal(RMS$_RTB, 600, JBC$_NOSUCHQUE);
    lib$signal(RMS$_FNF, 0, SS$_NOPRIV, SS$_ABORT);
    lib$signal(OPENIN);
    lib$signal(SS$_NORMAL);
    printf("after\n");
}

static int show_line(struct dsc$descriptor_s *line, long allow) {
    printf("[%.*s]\n", line->dsc$w_length, line->dsc$a_pointer);
    return allow;
}

static void putmsg(void) {
    $DESCRIPTOR(facility, "PAYROLL");
    long vector[5] = {4, OPENIN, 1, 0, SS$_NOPRIV};
    vector[3] = (long)&name;
    sys$putmsg(vector, show_line, &facility, 0);
    vector[0] |= 1 << 16;
    sys$putmsg(vector);
    vector[2] |= 2 << 16;
    sys$putmsg(vector, show_line, 0, 1);
}

static void say(char *text) { printf("%s\n", text); }

static void handle_exit(int *status, char *text) {
    sys$dclast(say, "an AST ran during the exit");
    printf("%s %d\n", text, *status);
    if (strcmp(text, "again") == 0) sys$exit(SS$_NOPRIV);
}

static void *declare_handler(char *text) {
    static int status;
    struct block { void *link; void (*routine)(); int count; int *status; char *text; } *block = malloc(sizeof *block);
    block->routine = handle_exit, block->count = 2, block->status = &status, block->text = text;
    sys$dclexh(block);
    return block;
}

static void handlers(void) {
    void *cancelled;
    declare_handler("oldest");
    cancelled = declare_handler("cancelled");
    declare_handler("again");
    declare_handler("newest");
    if (sys$canexh(cancelled) == SS$_NORMAL && sys$canexh(cancelled) == SS$_NOHANDLER) sys$exit(SS$_ABORT);
}

static void leave(long status) { sys$exit(status); }

static void exit_from_ast(void) {
    declare_handler("handler");
    printf("buffered\n");
    sys$setimr(0, tick, leave, JBC$_NOSUCHQUE);
    for (;;) continue;
}

static void on_tick(void) {
    char *block = malloc(3000);
    sprintf(block, "%d", ticks);
    printf("%.0s", block);
    free(block);
    if (++ticks % 20 == 0 && ticks < 2000) {
        int index;
        for (index = 0; index < 20; ++index) sys$setimr(0, tick, on_tick);
    }
}

static void busy_heap(void) {
    int round;
    for (round = 0; round < 20; ++round) sys$setimr(0, tick, on_tick);
    while (ticks < 2000) {
        char *block = malloc(2000 + ++round % 5000);
        *block = 0;
        printf("%.0s", block);
        free(block);
    }
    printf("%d ASTs\n", ticks);
}

static void bad_class(void) {
    struct dsc$descriptor_s strange = {0, 0, 99, 0};
    str$copy_dx(&strange, &name);
}

#define IS(scenario) (strcmp(argv[1], scenario) == 0)

int main(int argc, char **argv) {
    if (IS("formats")) formats();
    if (IS("signals")) signals();
    if (IS("severe")) lib$signal(SS$_ABORT);
    if (IS("stop")) declare_handler("handler"), lib$stop(OPENIN, 1, &name);
    if (IS("putmsg")) putmsg();
    if (IS("handlers")) handlers();
    if (IS("return")) return declare_handler("handler"), EXIT_SUCCESS;
    if (IS("exit")) sys$exit(strtoul(argv[argc - 1], 0, 16));
    if (IS("ast")) exit_from_ast();
    if (IS("busy")) busy_heap();
    if (IS("class")) bad_class();
    if (IS("print")) printf("lost\n");
    sys$exit(SS$_NORMAL);
}
