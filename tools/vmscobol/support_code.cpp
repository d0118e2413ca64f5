#include "vmscobol/support_code.h"

#include <fmt/core.h>

#include "driver/sources.h"

namespace vms::cc::cobol {
namespace {

constexpr std::string_view fixed_part = R"(
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <libcob.h>

void decc$exit(int status);
int cob$find_path(const char *name, size_t size, const char *defaults, int creates, char *path, size_t room);
static const char *vms_default_name(const char *select_name);

static int vms_started_here;
static int vms_is_main(void) { return vms_started_here; }
static int vms_address(void *item) { return (long) item; }
#define vms_is_main vms_is_main
#define vms_address vms_address

static void vms_close_files(void) { cob_tidy(); }

static void vms_prepare(int argument_count) {
    extern char *program_invocation_name;
    if (!cob_is_initialized()) {
        /* To leave a file open at the end is no mistake on OpenVMS. */
        const int has_choice = getenv("COB_DISABLE_WARNINGS") != NULL;
        if (!has_choice) setenv("COB_DISABLE_WARNINGS", "1", 1);
        cob_init(1, &program_invocation_name);
        if (!has_choice) unsetenv("COB_DISABLE_WARNINGS");
        atexit(vms_close_files);
    }
    cob_get_global_ptr()->cob_call_params = argument_count;
}

/* While it lasts, a file has its Linux path for a name. A name that leads nowhere becomes an empty one. */
typedef struct { cob_field *given, found; char path[4096]; } vms_naming;

static void vms_rename(vms_naming *naming, cob_file *file, int mode) {
    static const cob_field_attr text = {COB_TYPE_ALPHANUMERIC};
    *naming = (vms_naming) {file->assign};
    if (!file->assign || (file->open_mode != COB_OPEN_CLOSED && file->open_mode != COB_OPEN_LOCKED)) return;
    cob$find_path((char *) file->assign->data, file->assign->size, vms_default_name(file->select_name),
                  mode == COB_OPEN_OUTPUT, naming->path, sizeof naming->path);
    /* Berkeley DB complains of the empty file that holds the new version's place. */
    if (mode == COB_OPEN_OUTPUT && file->organization == COB_ORG_INDEXED && strncmp(naming->path, "/dev/", 5))
        remove(naming->path);
    file->flag_select_features &= ~(COB_SELECT_STDIN | COB_SELECT_STDOUT);
    if (!strcmp(naming->path, "/dev/stdin") || !strcmp(naming->path, "/dev/stdout") || !strcmp(naming->path, "/dev/stderr"))
        file->flag_select_features |= mode == COB_OPEN_INPUT ? COB_SELECT_STDIN : COB_SELECT_STDOUT;
    naming->found = (cob_field) {strlen(naming->path), (unsigned char *) naming->path, &text};
    file->assign = &naming->found;
}

#define VMS_RENAMED(call, mode, count, ...)                                          \
    do {                                                                             \
        cob_file *files[] = {__VA_ARGS__};                                           \
        vms_naming namings[count];                                                   \
        for (int at = 0; at < count; ++at) vms_rename(&namings[at], files[at], mode); \
        call;                                                                        \
        for (int at = 0; at < count; ++at) files[at]->assign = namings[at].given;    \
    } while (0)
#define cob_open(file, mode, ...) VMS_RENAMED(cob_open(file, mode, __VA_ARGS__), mode, 1, file)
#define cob_file_sort_using(sort, file) VMS_RENAMED(cob_file_sort_using(sort, file), COB_OPEN_INPUT, 1, file)
#define cob_file_sort_giving(sort, ...) VMS_RENAMED(cob_file_sort_giving(sort, __VA_ARGS__), COB_OPEN_OUTPUT, __VA_ARGS__)
#define cob_stop_run decc$exit
)";

}  // namespace

std::string support_code(const std::map<std::string, std::string>& default_names) {
    std::string code = std::string(fixed_part) + "static const char *vms_default_name(const char *select_name) {\n";
    for (const auto& [file, name] : default_names) {
        code += fmt::format("    if (!strcmp(select_name, {})) return {};\n", c_string(file), c_string(name));
    }
    return code + "    return \"\";\n}\n";
}

std::string main_code(const std::string& function) {
    return fmt::format(R"(int {0}(void);
__attribute__((weak)) int decc$main(void) {{ vms_started_here = 1; vms_prepare(0); return {0}(); }})",
                       function);
}

}  // namespace vms::cc::cobol
