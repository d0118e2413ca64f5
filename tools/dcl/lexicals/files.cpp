#include <rmsdef.h>

#include <cerrno>

#include "base/files/file_search.h"
#include "base/files/versions.h"
#include "common/logical_names.h"
#include "dcl/files/default_directory.h"
#include "dcl/files/file_list.h"
#include "dcl/language/protection.h"
#include "dcl/language/times.h"
#include "dcl/lexicals/lexicals.h"
#include "dcl/runtime/interpreter.h"
#include "dcl/system/identifiers.h"

namespace vms::dcl {
namespace {

std::string text_argument(const std::optional<Value>& argument) {
    return argument ? std::string(trim(argument->string())) : "";
}

bool is_wild(const std::string& specification) {
    const Result<ParsedName> parsed = parse_name(specification, {}, translate_file_name);
    return parsed.ok() && parsed->is_wild;
}

/// With a wildcard, each call gives the next file, and then "" once.
Value search(Interpreter& interpreter, const Arguments& arguments) {
    const std::string specification = text_argument(arguments[0]);
    Interpreter::Search& stream = interpreter.searches()[arguments[1].value_or(0).integer()];
    if (stream.specification != specification || specification.empty()) {
        Result<std::vector<FoundFile>> files = search_files(specification, {}, translate_file_name);
        stream = {files.ok() && is_wild(specification) ? specification : "",
                  files.ok() ? FileScan(*std::move(files)) : FileScan()};
    }
    const std::optional<FoundFile> next = stream.scan.next();
    if (!next) stream.specification.clear();
    return next ? next->specification : "";
}

/// Takes `NODE::` off the front, since no file here can have one.
std::string take_node(std::string& specification) {
    const std::size_t colons = is_linux_path(specification) ? std::string::npos : specification.find("::");
    const std::string node = colons == std::string::npos ? "" : specification.substr(0, colons + 2);
    specification.erase(0, node.size());
    return to_upper(node);
}

Value parse(Interpreter& /*interpreter*/, const Arguments& arguments) {
    std::string specification = text_argument(arguments[0]);
    Defaults defaults{text_argument(arguments[1]), text_argument(arguments[2])};
    std::string node = take_node(specification);
    for (std::string& each : defaults) {
        const std::string other = take_node(each);
        if (node.empty()) node = other;
    }
    // A related file gives every field but its version.
    const Result<FileSpec> related = parse_file_spec(defaults.back());
    if (related.ok()) defaults.back().resize(defaults.back().size() - related->version.size());

    bool checks_place = node.empty();
    Concealment concealment = Concealment::kept;
    for (const std::string& word : split(keyword_argument(arguments[4]), ',')) {
        const bool is_syntax_only = choose_keyword(trim(word), {"NO_CONCEAL", "SYNTAX_ONLY"}) == "SYNTAX_ONLY";
        checks_place &= !is_syntax_only;
        if (!is_syntax_only) concealment = Concealment::removed;
    }
    const std::string word = keyword_argument(arguments[3]);
    const std::string_view field =
        word.empty() ? "" : choose_keyword(word, {"NODE", "DEVICE", "DIRECTORY", "NAME", "TYPE", "VERSION"});
    const Result<ParsedName> parsed = parse_name(specification, defaults, translate_file_name, concealment);
    if (!parsed.ok()) return "";
    if (field.empty()) return checks_place && !parsed->place.status.ok() ? "" : node + parsed->text();
    const FileSpec& fields = parsed->fields;
    const std::map<std::string_view, std::string> values{
        {"NODE", node},        {"DEVICE", fields.device}, {"DIRECTORY", fields.directory},
        {"NAME", fields.name}, {"TYPE", fields.type},     {"VERSION", fields.version}};
    return values.at(field);
}

Value directory(Interpreter& /*interpreter*/, const Arguments& /*arguments*/) { return current_default().directory; }

Value owner_attribute(uid_t owner, const std::string& item) {
    const std::uint32_t uic = uic_of(owner);
    if (item == "UIC") return uic_text(uic);
    return static_cast<std::int32_t>(item == "GRP" ? uic >> 16U : uic & UINT16_MAX);
}

Value attributes(Interpreter& /*interpreter*/, const Arguments& arguments) {
    const Result<std::vector<FoundFile>> files = search_files(text_argument(arguments[0]), {}, translate_file_name);
    if (!files.ok()) refuse(files.status() == RMS$_FNF ? SS$_NOSUCHFILE : files.status());
    if (is_wild(text_argument(arguments[0]))) refuse(RMS$_WLD);
    const std::optional<FileFacts> facts = FileFacts::of(files->front().path);
    if (!facts) refuse(file_error_status(errno));
    const std::string item = keyword_argument(arguments[1]);
    if (item == "UIC" || item == "GRP" || item == "MBM") return owner_attribute(facts->owner, item);
    const auto number = [](std::uint64_t count) {
        return static_cast<std::int32_t>(std::min<std::uint64_t>(count, INT32_MAX));
    };
    const std::uint32_t limit = version_limit(files->front().path);
    const std::string never = time_text({});
    // A Linux file is a stream of lines, with no dates for backup or expiry.
    const std::map<std::string_view, Value> values{
        {"ALQ", number(std::max(facts->allocated_blocks, facts->blocks()))},
        {"EOF", number(facts->blocks())},
        {"FFB", number(facts->size % S_BLKSIZE)},
        {"CDT", time_text(facts->created)},
        {"RDT", time_text(facts->modified)},
        {"BDT", never},
        {"EDT", never},
        {"DIRECTORY", Value::truth(S_ISDIR(facts->mode))},
        {"PRO", protection_text(facts->protection(), file_accesses, ProtectionStyle::lexical)},
        {"ORG", "SEQ"},
        {"RFM", "STMLF"},
        {"RAT", "CR"},
        {"MRS", 0},
        {"BKS", 0},
        {"BLS", S_BLKSIZE},
        {"NOK", 0},
        {"VERLIMIT", number(limit != 0 ? limit : last_version)},
        {"CTG", "FALSE"},
        {"KNOWN", "FALSE"},
        {"LOCKED", "FALSE"}};
    if (const auto value = values.find(item); value != values.end()) return value->second;
    refuse_item("F$FILE_ATTRIBUTES", item,
                "AI BI CBT DEQ DID DVI ERASE FID FSZ GBC JOURNAL_FILE LRL MOVE MRN NOA NOBACKUP PVN RCK RU RVN WCK");
}

}  // namespace

std::vector<Lexical> file_lexicals() {
    return {
        {"F$DIRECTORY", 0, 0, directory, "", "The default directory."},
        {"F$FILE_ATTRIBUTES", 2, 2, attributes, "file, item", "A file's size, dates, owner or protection.",
         Support::partial,
         "Every file is reported as sequential, with stream records. Items such as FID, LRL and those of journaling "
         "are refused."},
        {"F$PARSE", 1, 5, parse, "file, default, related, field, type", "A full file name, or one field of it."},
        {"F$SEARCH", 1, 2, search, "file, stream",
         "The full name of a file that exists; with wildcards, the next one."},
    };
}

}  // namespace vms::dcl
