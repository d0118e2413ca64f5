#include "driver/options.h"

#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <map>

#include "base/files/file_spec.h"
#include "base/messages/messages.h"
#include "base/text/text.h"
#include "common/logical_names.h"
#include "driver/driver.h"
#include "driver/error.h"
#include "driver/sources.h"

namespace vms::cc {
namespace {

using Goal = Options::Goal;

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> choices) {
    return std::ranges::count(choices, word) != 0;
}

bool starts_with_any(std::string_view word, std::initializer_list<std::string_view> prefixes) {
    return std::ranges::any_of(prefixes, [&](std::string_view prefix) { return word.starts_with(prefix); });
}

LinkItem input_file(const Language& language, const std::string& name) {
    std::string path = name;
    if (access(name.c_str(), F_OK) != 0) {
        const Result<std::string> found = find_file(name, to_upper(language.source_types.front()), translate_file_name);
        if (!found.ok()) throw Error(printable(name) + ": " + message_line(found.status()));
        path = *found;
    }
    const std::string type = file_type(path);
    if (std::ranges::count(language.source_types, type) != 0) return {LinkItem::Kind::source, path};
    if (type == ".c" || type == ".msg") return {LinkItem::Kind::vmscc_source, path};
    if (is_one_of(type, {".o", ".obj", ".a", ".olb", ".so"}) || path.find(".so.") != std::string::npos) {
        return {LinkItem::Kind::object, path};
    }
    throw Error(printable(name) + ": not " + std::string(language.source_name) +
                ", a message file (.msg), an object or a library");
}

void add_option(Options& options, const std::string& name, const std::string& value) {
    const Words words = value.empty() ? Words{name} : Words{name, value};
    if (name == "-o") {
        options.output = value;
    } else if (name == "-I") {
        options.include_directories.push_back(value);
    } else if (name == "-MF") {
        options.dependency_file = value;
    } else if (name.starts_with("-M")) {
        options.writes_dependencies |= is_one_of(name, {"-M", "-MM", "-MD", "-MMD"});
        options.dependency_options = options.dependency_options + words;
    } else if (starts_with_any(name, {"-D", "-U", "-i", "-Wp,"})) {
        options.preprocessor = options.preprocessor + words;
    } else if (starts_with_any(name, {"-l", "-L", "-Wl,", "-Xlinker"}) ||
               is_one_of(name, {"-s", "-rdynamic", "-shared"})) {
        for (const std::string& word : words) options.items.push_back({LinkItem::Kind::option, word});
    } else {
        if (name.starts_with("-g")) options.has_debug_information = name != "-g0";
        options.compiler = options.compiler + words;
    }
}

/// Those that would undo the VMS data model.
void refuse_unsuitable(const std::string& option, bool is_native) {
    if (is_one_of(option, {"-m32", "-mx32", "-static", "-"}) || starts_with_any(option, {"-flto", "-x"})) {
        throw Error(printable(option) + " is not supported");
    }
    if (!is_native &&
        (is_one_of(option, {"-m64", "-shared", "-pg", "--coverage"}) || option.starts_with("-fsanitize"))) {
        throw Error(printable(option) + " needs --native");
    }
}

}  // namespace

Options read_options(const Language& language, const Words& arguments) {
    static const std::map<std::string_view, Goal> goals{
        {"--help", Goal::help},     {"-h", Goal::help},         {"--version", Goal::version},
        {"-E", Goal::preprocessed}, {"-M", Goal::preprocessed}, {"-MM", Goal::preprocessed},
        {"-S", Goal::assembly},     {"-c", Goal::object},       {"-fsyntax-only", Goal::checked}};
    Options options{.is_native = std::ranges::count(arguments, "--native") != 0};
    if (options.is_native && !language.has_native_model) throw Error("--native is for C only");
    for (auto word = arguments.begin(); word != arguments.end(); ++word) {
        refuse_unsuitable(*word, options.is_native);
        const auto goal = goals.find(*word);
        if (goal != goals.end()) options.goal = std::min(options.goal, goal->second);
        if (!word->starts_with('-')) {
            options.items.push_back(input_file(language, *word));
        } else if (is_one_of(*word, {"-o", "-I", "-D", "-U", "-l", "-L", "-MF", "-MT", "-MQ", "-include", "-isystem",
                                     "-iquote", "-idirafter", "-Xlinker"})) {
            if (word + 1 == arguments.end()) throw Error(*word + " needs a value");
            add_option(options, *word, *(word + 1));
            ++word;
        } else if (starts_with_any(*word, {"-o", "-I"})) {
            add_option(options, word->substr(0, 2), word->substr(2));
        } else if (std::ranges::count(language.dialect_options, *word) != 0) {
            options.dialect.push_back(*word);
        } else if (*word == "-v") {
            options.is_verbose = true;
        } else if (*word != "--native" && (goal == goals.end() || word->starts_with("-M"))) {
            add_option(options, *word, "");
        }
    }
    if (options.goal <= Goal::version) return options;
    if (std::ranges::all_of(options.items, [](const LinkItem& item) { return item.kind == LinkItem::Kind::option; })) {
        throw Error("no input files");
    }
    if (options.goal != Goal::program && !options.output.empty() &&
        std::ranges::count_if(options.items, &LinkItem::is_source) > 1) {
        throw Error("-o with -c, -S or -E takes one source file");
    }
    for (const LinkItem& item : options.items) {
        std::error_code ignored;
        if (item.kind != LinkItem::Kind::option && std::filesystem::equivalent(item.text, options.output, ignored)) {
            throw Error(printable(item.text) + " is both an input and the output");
        }
    }
    return options;
}

}  // namespace vms::cc
