#include "vmsfortran/compile.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/files/versioned_path.h"
#include "base/records/record_text.h"
#include "base/text/text.h"
#include "driver/compilers.h"
#include "driver/error.h"
#include "driver/object_symbols.h"
#include "vmsfortran/assembly.h"
#include "vmsfortran/syntax/fixed_form.h"
#include "vmsfortran/translation.h"

namespace vms::cc::fortran {
namespace {

using Goal = Options::Goal;

constexpr std::size_t most_errors = 30;

/// A user's own options come first, since the translation depends on all of these.
Words translation_options() {
    return {"-std=legacy", "-w", "-fdiagnostics-plain-output", "-ffree-form", "-ffree-line-length-none", "-nocpp",
            "-fdollar-ok", "-fbackslash", "-fdec-structure", "-fcray-pointer", "-fpack-derived", "-fno-align-commons",
            "-fno-range-check", "-frecursive", "-fautomatic", "-funderscoring", "-ffrontend-optimize", "-fno-pie",
            "-fwrapv",
            // A routine may keep the address of an argument, and a later call or an AST may then write there.
            "-fno-tree-pta", "-fno-ipa-modref", "-fstack-reuse=none", "-fno-strict-aliasing",
            "-fno-aggressive-loop-optimizations", "-fno-delete-null-pointer-checks",
            // Nothing need be aligned, and a condition handler belongs to a frame.
            "-fno-tree-vectorize", "-fno-optimize-sibling-calls", "-fno-partial-inlining"};
}

/// The translation has fixed every size and every name before gfortran sees these.
void refuse_other_models(const Options& options) {
    for (const std::string& option : options.compiler) {
        for (const char* start : {"-fdefault-", "-finteger-", "-freal-", "-ff2c", "-fsecond-underscore", "-fopenmp",
                                  "-finit-", "-fconvert"}) {
            if (option.starts_with(start)) throw Error(printable(option) + " is not supported");
        }
    }
}

/// OpenVMS's own names end in `.FOR`, so only `.F` and `.FPP` ask for the preprocessor by their type.
std::string preprocessed(const Options& options, Workspace& workspace, const std::string& source) {
    std::string text = load_source(source);
    const bool has_directives = text.starts_with('#') || text.find("\n#") != std::string::npos;
    if (!has_directives && !options.has("-cpp") && !VersionedPath(source).name.ends_with(".F") &&
        file_type(source) != ".fpp")
        return text;
    const std::string copy = workspace.new_path("source.F");
    const std::string result = workspace.new_path("preprocessed.f");
    save(copy, "#line 1 " + c_string(source) + '\n' + text);
    Words command{"gfortran", "-E", "-w", "-undef", "-DVMS=1", "-D__VMS=1", "-D__vms=1", "-I" + directory_of(source)};
    for (const std::string& directory : options.include_directories) command.push_back("-I" + directory);
    workspace.run(command + options.preprocessor + Words{copy, "-o", result});
    return clean_text(load(result));
}

Translation attempt(const Options& options, const std::string& source, const std::string& text,
                    const SourceForm& form) try {
    const std::vector<Statement> statements = read_statements(source, text, form, options);
    Dialect dialect{.alignment = {.of_records = options.has("--align-records")},
                    .extends_constants = !form.is_free,
                    .is_recursive = options.has("-frecursive"),
                    .takes_blanks_as_zeros = options.has("--blanks-as-zeros"),
                    .has_later_intrinsics = !options.has("--vax")};
    Translation translation = translate_statements(statements, dialect);
    if (translation.errors.empty() || !std::exchange(dialect.has_later_intrinsics, false)) return translation;
    // A program from a VAX may have its own TRIM or SIZE in another file.
    Translation older = translate_statements(statements, dialect);
    return older.errors.size() < translation.errors.size() ? older : translation;
} catch (const Error& error) {
    return {{error.what()}};
}

Translation translation_of(const Options& options, Workspace& workspace, const std::string& source) {
    const std::string text = preprocessed(options, workspace, source);
    const std::string type = file_type(source);
    SourceForm form{
        .is_free = options.has("-ffree-form") || ((type == ".f90" || type == ".f95") && !options.has("-ffixed-form")),
        .has_debug_lines = options.has("-fd-lines-as-code")};
    if (options.has("-ffixed-line-length-72")) form.width = standard_width;
    if (options.has("-ffixed-line-length-132")) form.width = 132;
    Translation translation = attempt(options, source, text, form);
    if (translation.errors.empty()) return translation;
    if (form.width == 0 && !form.is_free) {
        form.width = standard_width;
        if (Translation narrow = attempt(options, source, text, form); narrow.errors.empty()) {
            fmt::print(stderr, "{}: warning: the file makes sense only up to column 72, so the rest is ignored\n",
                       printable(source));
            return narrow;
        }
    }
    for (std::size_t index = 0; index < std::min(translation.errors.size(), most_errors); ++index) {
        fmt::print(stderr, "{}\n", translation.errors[index]);
    }
    throw Error("");
}

}  // namespace

void compile(const Options& options, Workspace& workspace, const std::string& source, const std::string& output) {
    require_program("gfortran", "gfortran");
    refuse_other_models(options);
    if (options.writes_dependencies) throw Error("the -M options are for C only");
    const Translation translation = translation_of(options, workspace, source);
    if (options.goal == Goal::preprocessed) return deliver(output, translation.fortran);

    const std::string standard = workspace.new_path("translated.f90");
    const std::string assembly = workspace.new_path("code.s");
    save(standard, translation.fortran);
    if (!workspace.try_run(Words{"gfortran"} + options.compiler + translation_options() +
                           Words{"-S", "-o", assembly, standard})) {
        // An older one always fails, on the options, so only a failure need pay for the question.
        require_gcc(workspace, "gfortran");
        throw Error("");
    }
    if (options.goal == Goal::checked) return;
    const std::string code = complete_assembly(workspace, load(assembly), translation.glue);
    if (options.goal == Goal::assembly) return save(output, code);

    const std::string object = workspace.new_path("code.o");
    save(assembly, code);
    workspace.run({"as", "--64", "-o", object, assembly});
    save(output, with_renamed_externals(load(object), [&](const External& external) {
             const auto found = translation.renames.find(external.name);
             return found != translation.renames.end() ? found->second : external.name;
         }));
}

}  // namespace vms::cc::fortran
