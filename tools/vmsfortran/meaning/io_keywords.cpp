#include "vmsfortran/meaning/io_keywords.h"

#include <array>
#include <map>

#include "driver/error.h"

namespace vms::cc::fortran {
namespace {

using KeywordKind = IoKeyword::Kind;

/// No verbs means all.
struct Row {
    std::string_view verbs;
    KeywordKind kind;
    std::string_view names;
};

constexpr std::array<Row, 15> rows{{
    {"", KeywordKind::special, "UNIT ERR IOSTAT"},
    {"READ WRITE REWRITE", KeywordKind::special, "FMT NML"},
    {"READ", KeywordKind::special, "END KEYEQ KEYGE KEYGT"},
    {"WRITE", KeywordKind::special, "END"},
    {"READ WRITE DELETE FIND", KeywordKind::number, "REC"},
    {"READ", KeywordKind::number, "KEYID"},
    {"OPEN", KeywordKind::text, "ACCESS ACTION BLANK CARRIAGECONTROL FORM ORGANIZATION POSITION RECORDTYPE"},
    {"OPEN CLOSE", KeywordKind::text, "STATUS DISPOSE"},
    {"OPEN INQUIRE", KeywordKind::text, "FILE DEFAULTFILE"},
    {"OPEN", KeywordKind::number, "RECL"},
    {"OPEN", KeywordKind::flag, "READONLY SHARED"},
    {"OPEN", KeywordKind::answer, "ASSOCIATEVARIABLE"},
    {"OPEN", KeywordKind::special, "USEROPEN KEY"},
    {"OPEN", KeywordKind::idle, "BLOCKSIZE BUFFERCOUNT BUFFERED EXTENDSIZE INITIALSIZE MAXREC NOSPANBLOCKS"},
    {"INQUIRE", KeywordKind::answer,
     "ACCESS ACTION BLANK CARRIAGECONTROL DIRECT EXIST FORM FORMATTED KEYED NAME NAMED NEXTREC NUMBER OPENED "
     "ORGANIZATION RECL RECORDTYPE SEQUENTIAL UNFORMATTED"},
}};

bool lists(std::string_view words, const std::string& word) {
    return (' ' + std::string(words) + ' ').find(' ' + word + ' ') != std::string::npos;
}

}  // namespace

IoKeyword io_keyword(const std::string& verb, const std::string& name) {
    // On a descending key, "less" is "later".
    static const std::map<std::string, std::string> other_names{
        {"NAME", "FILE"},   {"TYPE", "STATUS"}, {"DISP", "DISPOSE"}, {"RECORDSIZE", "RECL"}, {"KEY", "KEYEQ"},
        {"KEYLE", "KEYGE"}, {"KEYLT", "KEYGT"}, {"KEYNXT", "KEYGE"}, {"KEYNXTNE", "KEYGT"}};
    const auto other = other_names.find(name);
    for (const std::string& wanted : {name, other != other_names.end() ? other->second : name}) {
        for (const Row& row : rows) {
            if ((row.verbs.empty() || lists(row.verbs, verb)) && lists(row.names, wanted)) return {wanted, row.kind};
        }
    }
    throw Error(name + " is not supported in " + verb);
}

}  // namespace vms::cc::fortran
