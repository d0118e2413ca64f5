// Starting and ending a program, and ACCEPT.
//
// The files of this folder are joined in the order that ../CMakeLists.txt gives, and go before the C that cobc makes
// of a source. A macro with the name of a GnuCOBOL function diverts the calls of it from there on.

#include <gmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
// It needs those, and without gmp.h leaves out its decimal arithmetic.
#include <libcob.h>

void decc$exit(int status);
int cob$set_echo(int is_on);
static const cob_field_attr vms_text = {COB_TYPE_ALPHANUMERIC};

static int vms_argc;
static char** vms_argv;
__attribute__((constructor)) static void vms_keep_arguments(int argc, char** argv) { vms_argc = argc, vms_argv = argv; }

static int vms_started_here;
static int vms_is_main(void) { return vms_started_here; }
static int vms_address(void* item) { return (long)item; }
#define vms_is_main vms_is_main
#define vms_address vms_address

// GnuCOBOL calls this when it starts, for statements that DEC's COBOL does not have. With Debian 13's libxml2 the real
// one makes every program print a warning about versions.
__attribute__((weak)) void xmlCheckVersion(int version) {}

static void vms_close_files(void) { cob_tidy(); }

// GnuCOBOL takes its settings from the environment. The user's own come first, and ours do not reach other programs.
static void vms_start_library(void) {
    static const char* const settings[][2] = {
        {"COB_DISABLE_WARNINGS", "1"},  // To leave a file open at the end is no mistake on OpenVMS.
        {"COB_LS_VALIDATE", "0"},       // A line may hold a printer's control characters.
        {"COB_LS_SPLIT", "0"}};
    enum { count = sizeof settings / sizeof *settings };
    int is_ours[count];
    for (int at = 0; at < count; ++at) is_ours[at] = !getenv(settings[at][0]);
    for (int at = 0; at < count; ++at) setenv(settings[at][0], settings[at][1], 0);
    cob_init(vms_argc, vms_argv);
    for (int at = 0; at < count; ++at)
        if (is_ours[at]) unsetenv(settings[at][0]);
    atexit(vms_close_files);
}

static void vms_prepare(int argument_count) {
    if (!cob_is_initialized()) vms_start_library();
    cob_get_global_ptr()->cob_call_params = argument_count;
}

#define cob_stop_run decc$exit

static int vms_hides_input;
static void vms_hide_input(void) { vms_hides_input = 1; }
#define vms_hide_input vms_hide_input

static void vms_accept(cob_field* item) {
    const int was_echoing = vms_hides_input && cob$set_echo(0);
    vms_hides_input = 0;
    cob_accept(item);
    if (was_echoing) cob$set_echo(1);
}
#define cob_accept vms_accept
