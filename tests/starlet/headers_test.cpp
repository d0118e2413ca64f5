#include <filesystem>
#include <set>

#include "base/support/routine_table.h"
#include "base/text/text.h"
#include "support/programs.h"
#include "support/test.h"

namespace vms::test {
namespace {

using Command = std::vector<std::string>;

const std::string starlet = source_path("compat/starlet");
const std::string libraries = LIBRARY_DIRECTORY;
const std::vector<Command> gnu_compilers{{"gcc", "-std=c89"}, {"gcc", "-std=c17"}, {"g++", "-xc++"}};
const std::vector<std::string> starlet_styles{"-U__NEW_STARLET", "-D__NEW_STARLET"};

void compile(Command command, const Command& arguments) {
    command.insert(command.end(), {"-Wall", "-Wextra", "-Werror", "-I", starlet});
    command.insert(command.end(), arguments.begin(), arguments.end());
    CHECK_EQUAL("", output_of(command));
}

std::string output_when_linked(const Command& compiler, const std::string& source, const std::string& option) {
    compile(compiler, {option, source, "-o", "program", "-L", libraries, "-Wl,-rpath," + libraries, "-lvms"});
    return output_of({"./program"});
}

TEST(the_generated_headers_are_up_to_date) {
    CHECK_EQUAL("", output_of({"python3", "-B", starlet + "/generator/generate.py", "headers", starlet, "--check"}));
}

TEST(each_header_compiles_alone_and_with_all_the_others) {
    Command arguments{"", "-pedantic", "-fsyntax-only", "all.c"};
    std::string all;
    for (const auto& entry : std::filesystem::directory_iterator(starlet)) {
        if (entry.path().extension() != ".h") continue;
        const std::string include = "#include <" + entry.path().filename().string() + ">\n";
        arguments.push_back(entry.path().stem().string() + ".c");
        write_file(arguments.back(), include + include + "int something;\n");
        all += include;
    }
    CHECK_CONTAINS(all, "<starlet.h>");
    write_file("all.c", all);
    for (const std::string& style : starlet_styles) {
        arguments[0] = style;
        for (const Command& compiler : gnu_compilers) compile(compiler, arguments);
    }
}

TEST(structures_have_their_layouts_in_both_models) {
    const std::string source = source_path("tests/starlet/legacy/layouts.c");
    compile({"gcc", "-mx32", "-DP=4"}, {"-fsyntax-only", source});
    compile({"gcc", "-m64", "-DP=8"}, {"-fsyntax-only", source});
}

TEST(calls_may_use_either_case_and_leave_arguments_off) {
    std::vector<Command> compilers = gnu_compilers;
    if (run({"clang", "--version"}).exit_code == 0) {
        compilers.insert(compilers.end(), {{"clang", "-std=c89"}, {"clang", "-xc++"}});
    }
    for (const Command& compiler : compilers) {
        for (const std::string& style : starlet_styles) {
            CHECK_EQUAL(
                "%SYSTEM-F-ABORT, abort\n1 -2 word 1 5 6 7\n"
                "%SYSTEM-W-NOSUCHFILE, no such file\n-SYSTEM-W-ENDOFFILE, end of file\n",
                output_when_linked(compiler, source_path("tests/starlet/legacy/calls.c"), style));
        }
    }
}

TEST(routines_link_in_either_case_without_a_header) {
    write_file("bare.c",
               "int SYS$SETEF(), sys$clref(), LIB$SIGNAL();\n"
               "int main(void) { SYS$SETEF(1); return LIB$SIGNAL(sys$clref(1) == 9 ? 2320 : 44) != 1; }\n");
    CHECK_EQUAL("%SYSTEM-W-NOSUCHFILE, no such file\n", output_when_linked({"gcc"}, "bare.c", "-O2"));
}

TEST(the_libraries_export_the_public_names_and_no_others) {
    std::set<std::string> expected{"vms$is_own"};
    for (const RoutineSpec& routine : routine_table()) {
        expected.insert({std::string(routine.name), to_upper(routine.name)});
        if (routine.variadic) expected.insert(std::string(routine.name) + "$counted");
    }
    for (const char* library : {"/libvms.so", "/libvms32.so"}) {
        std::set<std::string> exported;
        for (const std::string& name : split(output_of({"nm", "-Dj", "--defined-only", libraries + library}), '\n')) {
            const std::set<std::string> languages{"decc", "for", "cob"};
            if (!name.empty() && !languages.contains(name.substr(0, name.find('$'))) && name != "vaxc$errno")
                exported.insert(name);
        }
        CHECK_EQUAL(expected, exported);
    }
}

}  // namespace
}  // namespace vms::test
