#include "vmscobol/compile.h"

#include <fmt/core.h>

#include <cstdlib>

#include "base/text/text.h"
#include "driver/compilers.h"
#include "driver/glue.h"
#include "vmscobol/source_reader.h"
#include "vmscobol/translation.h"

namespace vms::cc::cobol {
namespace {

using Goal = Options::Goal;

/// As on OpenVMS: binary items are little-endian words, longwords and quadwords, and hold whatever fits them,
/// and a sign is punched over a digit as { and A to I, or } and J to R.
Words cobc_dialect(const KnownOptions& known) {
    Words words{"-free",
                "-w",
                "-fbinary-byteorder=native",
                "-fbinary-size=2-4-8",
                "-fnotrunc",
                "-fsign=EBCDIC",
                "-fno-filename-mapping",
                "-frelax-syntax-checks"};
    words.emplace_back(known.has("-flarger-redefines-ok") ? "-flarger-redefines-ok" : "-flarger-redefines=ok");
    // An error would otherwise quote the translation.
    if (known.has("-fdiagnostics-plain-output")) words.emplace_back("-fdiagnostics-plain-output");
    return words;
}

std::set<std::string> reserved_words(Workspace& workspace) {
    const std::optional<std::string> list = workspace.answer_to({"cobc", "--list-reserved"});
    if (!list) throw Error("cobc cannot list its reserved words");
    std::set<std::string> words;
    for (const std::string& line : split(*list, '\n')) {
        if (line.find("Context sensitive") == std::string::npos) words.insert(line.substr(0, line.find(' ')));
    }
    return words;
}

/// With the places and the names of the original.
void print_report(std::string report, const std::string& translated, const std::vector<Location>& origins) {
    for (const auto& [ours, theirs] : {std::pair<std::string_view, std::string_view>{"--VMS", ""}, {"S--S", "$"}}) {
        for (std::size_t at = 0; (at = report.find(ours, at)) != std::string::npos;)
            report.replace(at, ours.size(), theirs);
    }
    for (std::string line : split(report, '\n')) {
        if (line.starts_with(translated + ':')) {
            char* rest = nullptr;
            const std::size_t number = std::strtoul(&line[translated.size() + 1], &rest, 10);
            // The others name the paragraph, and no line.
            if (number == 0 || origins.empty()) continue;
            const Location& origin = origins[std::min(number, origins.size()) - 1];
            line = fmt::format("{}:{}{}", origin.file, origin.line, rest);
        }
        if (!line.empty()) fmt::print(stderr, "{}\n", printable(line));
    }
}

Translation translation_of(const Options& options, Workspace& workspace, const std::string& source) {
    const std::set<std::string> reserved = reserved_words(workspace);
    try {
        Tokens tokens = read_source(source, options);
        if (tokens.empty()) throw Error(Location{source, 1}.report("the file holds no program"));
        return translate_tokens(std::move(tokens), reserved);
    } catch (const Error& error) {
        fmt::print(stderr, "{}\n", error.what());
        throw Error("");
    }
}

}  // namespace

void compile(const Options& options, Workspace& workspace, const std::string& source, const std::string& output) {
    const Words dialect = cobc_dialect(cobc_options(workspace));
    if (options.writes_dependencies) throw Error("the -M options are for C only");
    const Translation translation = translation_of(options, workspace, source);
    if (options.goal == Goal::preprocessed) return deliver(output, translation.cobol);

    const std::string translated = workspace.new_path("translated.cob");
    const std::string generated = workspace.new_path("generated.c");
    const std::string report = workspace.new_path("report");
    save(translated, translation.cobol);
    const bool is_valid = workspace.try_run(Words{"cobc", "-C", "-o", generated, translated} + dialect, report);
    print_report(load(report), translated, translation.origins);
    if (!is_valid) throw Error("");
    if (options.goal == Goal::checked) return;

    const std::string whole = workspace.new_path("whole.c");
    save(whole, translation.glue + load(generated));
    workspace.run(Words{"gcc", options.goal == Goal::assembly ? "-S" : "-c", "-o", output, whole} + options.compiler +
                  glue_options());
}

}  // namespace vms::cc::cobol
