#include "vmscc/compile.h"

#include <algorithm>
#include <filesystem>

#include "base/linux/io.h"
#include "base/text/text.h"
#include "driver/compilers.h"
#include "driver/error.h"
#include "driver/object_symbols.h"
#include "vmscc/cleared_frames.h"
#include "vmscc/dialect/dialect.h"
#include "vmscc/message_file.h"
#include "vmscc/source_copies.h"

namespace vms::cc {
namespace {

namespace fs = std::filesystem;
using Goal = Options::Goal;

/// The language as DEC's compilers took it. A user's own options come later and so win.
Words dialect_options() {
    return {"-std=gnu17",
            "-fgnu89-inline",
            "-fcommon",
            "-fwrapv",
            "-fno-strict-aliasing",
            "-fno-delete-null-pointer-checks",
            "-fno-aggressive-loop-optimizations",
            "-fno-pie",
            "-fno-optimize-sibling-calls",
            "-Wno-implicit-int",
            "-Wno-implicit-function-declaration",
            "-Wno-builtin-declaration-mismatch",
            "-Wno-endif-labels",
            "-Wno-multichar",
            "-Wno-address-of-packed-member"};
}

/// An address fits an `int` here, and old programs keep it in one, or compute with an undeclared `malloc`'s.
Words addresses_as_numbers() {
    return {"-Wno-int-conversion",       "-Wno-incompatible-pointer-types",
            "-Wno-discarded-qualifiers", "-fno-builtin-malloc",
            "-fno-builtin-calloc",       "-fno-builtin-realloc"};
}

/// OpenVMS stores a length as a word. Programs that give it an `int` got by on a stack that was mostly zeros.
constexpr const char* cleared_variables = "-ftrivial-auto-var-init=zero";

/// x32 code is ordinary x86-64 code with 32-bit pointers and longs, so it can run in a 64-bit process.
Words vms_model_options() {
    return {"-mx32",
            "-maddress-mode=long",
            "-ffixed-r11",  // For the argument count.
            "-fno-pic",
            "-fno-pie",
            "-fno-stack-protector",
            "-fcf-protection=none",
            "-fno-merge-constants"};
}

Words vms_environment() {
    Words words{"-nostdinc", "-isystem", header_directory() + "/crtl", "-Wno-builtin-macro-redefined"};
    for (const char* name : {"linux", "__linux", "__linux__", "__gnu_linux__", "unix", "__unix", "__unix__", "__ELF__",
                             "__GNUC__", "__x86_64", "__x86_64__", "__amd64", "__amd64__"}) {
        words.push_back(std::string("-U") + name);
    }
    // Alpha, because code for it is the one that has neither VAX instructions nor 64-bit item lists.
    for (const char* definition : {"VMS",
                                   "vms",
                                   "__VMS",
                                   "__vms",
                                   "__DECC",
                                   "__ALPHA",
                                   "__alpha",
                                   "__Alpha_AXP",
                                   "__32BITS",
                                   "__IEEE_FLOAT",
                                   "__D_FLOAT=0",
                                   "__G_FLOAT=0",
                                   "__X_FLOAT=0",
                                   "CC$gfloat=0",
                                   "__INITIAL_POINTER_SIZE=0",
                                   "__DECC_MODE_RELAXED",
                                   "__DECC_VER=60490005",
                                   "__VMS_VER=70310022",
                                   "__CRTL_VER=70310000",
                                   "__VMS_VERSION=\"V7.3-1  \"",
                                   "VMS_VERSION=__VMS_VERSION",
                                   "vms_version=__VMS_VERSION"}) {
        words.push_back(std::string("-D") + definition);
    }
    return words;
}

Words gcc(const Options& options, Workspace& workspace) {
    const KnownOptions& known = gcc_options(workspace);
    Words start = Words{"gcc"} + dialect_options();
    // The GCC that has this warning also makes errors of much that old C does, unless it is told to be permissive.
    if (known.has("-Wreturn-mismatch")) start.emplace_back("-fpermissive");
    if (options.is_native) return start + options.compiler;
    const Words clearing = known.has(cleared_variables) ? Words{cleared_variables} : options_for_cleared_frames();
    return start + addresses_as_numbers() + clearing + options.compiler + vms_model_options();
}

bool has_any(const Words& words, const Words& wanted) {
    return std::ranges::find_first_of(words, wanted) != words.end();
}

/// Empty if the only thing asked for is the dependencies.
std::string preprocess(const Options& options, Workspace& workspace, SourceCopies& copies, const std::string& source,
                       const std::string& output) {
    const std::string result = workspace.new_path("preprocessed.i");
    const std::string dependencies = workspace.new_path("dependencies");
    const fs::path parent = fs::path(source).parent_path();
    Words command = gcc(options, workspace) + Words{"-E",
                                                    "-ftrack-macro-expansion=0",
                                                    "-D__VMSCC=1",
                                                    "-D__int64=long long",
                                                    "-D__int32=int",
                                                    "-D__int16=short",
                                                    "-D__int8=char",
                                                    "-D__unaligned=",
                                                    "-iquote",
                                                    parent.empty() ? "." : parent.string()};
    for (const std::string& directory : options.include_directories) command.push_back("-I" + directory);
    command = command + Words{"-isystem", header_directory()} + (options.is_native ? Words() : vms_environment()) +
              options.preprocessor;
    const fs::path target = options.goal == Goal::object ? fs::path(output) : fs::path(source).stem() += ".o";
    if (options.writes_dependencies) {
        command = command + options.dependency_options + Words{"-MF", dependencies};
        if (!has_any(options.dependency_options, {"-MT", "-MQ"})) command = command + Words{"-MQ", target};
    }
    const std::string copy = copies.copy_of(source);
    workspace.run(command + copies.diagnostic_options() + Words{copy, "-o", result});
    const bool wants_no_text = has_any(options.dependency_options, {"-M", "-MM"});
    if (options.writes_dependencies) {
        const std::string usual = wants_no_text ? output : fs::path(target).replace_extension(".d").string();
        deliver(options.dependency_file.empty() ? usual : options.dependency_file,
                copies.with_original_paths(load(dependencies)));
    }
    return wants_no_text ? "" : copies.with_original_paths(load(result));
}

/// VAX C kept strings in writable memory, and programs use a `$DESCRIPTOR` of blanks as a buffer.
std::string with_writable_constants(const std::string& assembly) {
    constexpr std::string_view read_only = "\n\t.section\t.rodata";
    std::string result;
    std::size_t done = 0;
    for (std::size_t at = 0; (at = assembly.find(read_only, done)) != std::string::npos;) {
        result.append(assembly, done, at - done).append("\n\t.data");
        done = std::min(assembly.find('\n', at + 1), assembly.size());
    }
    return result.append(assembly, done);
}

void assemble(const Options& options, Workspace& workspace, const std::string& code, const std::string& output) {
    if (options.goal == Goal::assembly) return save(output, code);
    const std::string assembly = workspace.new_path("final.s");
    const std::string object = workspace.new_path("code.o");
    save(assembly, code);
    workspace.run({"as", "--64", "-o", object, assembly});
    save(output, options.is_native ? load(object) : with_vms_externals(load(object)));
}

void compile_c(const Options& options, Workspace& workspace, const std::string& source, const std::string& output) {
    SourceCopies copies(options, workspace);
    const std::string preprocessed = preprocess(options, workspace, copies, source, output);
    if (preprocessed.empty()) return;
    if (options.goal == Goal::preprocessed) return deliver(output, preprocessed);

    const Translation translation = translate_dialect(preprocessed, options.is_native);
    const std::string standard_c = workspace.new_path("standard.i");
    const std::string assembly = workspace.new_path("code.s");
    save(standard_c, translation.text);
    // The 64-bit assembler would write line tables with addresses of another size than the compiler's.
    const Words debugging =
        options.has_debug_information && !options.is_native ? Words{"-gno-as-loc-support"} : Words();
    const Words result = options.goal == Goal::checked ? Words{"-fsyntax-only"} : Words{"-S", "-o", assembly};
    workspace.run(gcc(options, workspace) + copies.diagnostic_options() + debugging + result + Words{standard_c});
    if (options.goal == Goal::checked) return;

    std::string code = load(assembly) + translation.closing_assembly;
    if (!options.is_native && !gcc_options(workspace).has(cleared_variables)) code = with_cleared_frames(code);
    if (!options.is_native &&
        (code.find("\t.init_array") != std::string::npos || code.find("\t.fini_array") != std::string::npos)) {
        throw Error(printable(source) + ": error: constructor and destructor functions need --native");
    }
    assemble(options, workspace, options.is_native ? code : with_writable_constants(code), output);
}

}  // namespace

void compile(const Options& options, Workspace& workspace, const std::string& source, const std::string& output) {
    if (file_type(source) != ".msg") return compile_c(options, workspace, source, output);
    const std::string code = compile_messages(source);
    if (options.goal >= Goal::assembly) assemble(options, workspace, code, output);
}

}  // namespace vms::cc
