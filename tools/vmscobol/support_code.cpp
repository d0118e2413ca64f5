#include "vmscobol/support_code.h"

#include <fmt/core.h>
#include <rmsdef.h>
#include <ssdef.h>

#include "driver/sources.h"

namespace vms::cc::cobol {
namespace {

constexpr std::string_view support_files =
#include "generated/cobol_support.inc"
    ;

/// What RMS would have said, for one of GnuCOBOL's file statuses.
struct Outcome {
    int file_status;
    unsigned status;
    unsigned value = 0;
};

constexpr Outcome outcomes[] = {{0, RMS$_NORMAL},
                                {2, RMS$_OK_DUP},
                                {4, RMS$_RTB},
                                {5, RMS$_FNF, SS$_NOSUCHFILE},
                                {7, RMS$_NORMAL},
                                {10, RMS$_EOF},
                                {14, RMS$_MRN},
                                {21, RMS$_SEQ},
                                {22, RMS$_DUP},
                                {23, RMS$_RNF},
                                {24, RMS$_MRN},
                                {31, RMS$_FNM},
                                {34, RMS$_FUL},
                                {35, RMS$_FNF, SS$_NOSUCHFILE},
                                {37, RMS$_PRV, SS$_NOPRIV},
                                {39, RMS$_ORG},
                                {41, RMS$_IFI},
                                {42, RMS$_IFI},
                                {43, RMS$_CUR},
                                {44, RMS$_RSZ},
                                {46, RMS$_EOF},
                                {47, RMS$_FAC},
                                {48, RMS$_FAC},
                                {49, RMS$_FAC},
                                {51, RMS$_RLK},
                                {61, RMS$_FLK}};

std::string outcome_code() {
    std::string code = "static void vms_outcome(int code, int *status, int *value) {\n";
    code += fmt::format("    *status = {}, *value = 0;\n", RMS$_ACC);
    for (const Outcome& each : outcomes)
        code +=
            fmt::format("    if (code == {}) *status = {}, *value = {};\n", each.file_status, each.status, each.value);
    return code + "}\n";
}

std::string default_name_code(const std::map<std::string, std::string>& default_names) {
    std::string code = "static const char *vms_default_name(const char *select_name) {\n";
    for (const auto& [file, name] : default_names)
        code += fmt::format("    if (!strcmp(select_name, {})) return {};\n", c_string(file), c_string(name));
    return code + "    return \"\";\n}\n";
}

}  // namespace

std::string support_code(Glue& glue, const std::map<std::string, std::string>& default_names) {
    const Signature two_texts{{{Passed::Kind::text}, {Passed::Kind::text}}};
    glue.add_call("vms_get_logical", "LIB$GET_LOGICAL", two_texts);
    glue.add_call("vms_set_logical", "LIB$SET_LOGICAL", two_texts);
    glue.add_call("vms_stop", "LIB$STOP", {{{Passed::Kind::word}}});
    return std::string(support_files) + outcome_code() + default_name_code(default_names);
}

std::string main_code(const std::string& function) {
    return fmt::format(R"(int {0}(void);
__attribute__((weak)) int decc$main(void) {{ vms_started_here = 1; vms_prepare(0); return {0}(); }})",
                       function);
}

}  // namespace vms::cc::cobol
