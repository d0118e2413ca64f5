#include "base/file_spec.h"
#include "base/files.h"
#include "fortran/units.h"
#include "rms/file_names.h"

namespace vms::fortran {
namespace {

class Answers {
public:
    explicit Answers(const Specifiers& asked) : asked_(asked) {}

    void text(std::string_view keyword, std::string_view answer) const {
        if (const Datum* variable = find(keyword)) variable->set_text(answer);
    }
    void number(std::string_view keyword, std::int64_t answer) const {
        if (const Datum* variable = find(keyword)) variable->set_integer(answer);
    }
    void truth(std::string_view keyword, bool answer) const { number(keyword, answer ? -1 : 0); }
    void yes_or_no(std::string_view keyword, bool answer) const { text(keyword, answer ? "YES" : "NO"); }

private:
    [[nodiscard]] const Datum* find(std::string_view keyword) const {
        const auto found = asked_.variables.find(keyword);
        return found != asked_.variables.end() ? &found->second : nullptr;
    }

    const Specifiers& asked_;
};

void describe(const Answers& answers, const Unit& unit) {
    const Connection& file = unit.connection;
    answers.truth("NAMED", file.status != "SCRATCH");
    answers.text("NAME", file.name);
    answers.number("NUMBER", file.number);
    answers.text("ACCESS", file.access == "APPEND" ? "SEQUENTIAL" : file.access);
    answers.text("ACTION", file.is_read_only ? "READ" : "READWRITE");
    answers.text("BLANK", !file.is_formatted ? "UNKNOWN" : file.takes_blanks_as_zeros ? "ZERO" : "NULL");
    answers.text("CARRIAGECONTROL", file.carriage_control);
    answers.text("FORM", file.is_formatted ? "FORMATTED" : "UNFORMATTED");
    answers.text("ORGANIZATION", file.organization);
    answers.text("RECORDTYPE", file.record_type.empty() ? "VARIABLE" : file.record_type);
    answers.yes_or_no("SEQUENTIAL", true);
    answers.yes_or_no("DIRECT", file.organization == "RELATIVE" ||
                                    (file.organization == "SEQUENTIAL" && file.record_type == "FIXED"));
    answers.yes_or_no("KEYED", file.organization == "INDEXED");
    answers.yes_or_no("FORMATTED", file.is_formatted);
    answers.yes_or_no("UNFORMATTED", !file.is_formatted);
    answers.number("RECL", static_cast<std::int64_t>(file.record_size / (file.is_formatted ? 1 : 4)));
    answers.number("NEXTREC", file.access == "DIRECT" ? unit.next_record : 0);
}

}  // namespace

void inquire(const Specifiers& specifiers) {
    const Answers answers(specifiers);
    std::shared_ptr<Unit> unit;
    if (specifiers.has("UNIT")) {
        unit = find_unit(static_cast<int>(specifiers.number("UNIT")));
        answers.truth("EXIST", specifiers.number("UNIT") >= 0);
        answers.truth("NAMED", false);
    } else {
        const std::string name = specifiers.name("FILE");
        const Result<std::string> old = find_file(name, default_name(specifiers), translate_for_open);
        const Result<std::string> path =
            old.ok() ? old : path_for_new_file(name, default_name(specifiers), translate_for_open);
        const std::string full_name = path.ok() ? to_specification(*path) : name;
        for (const auto& [number, open] : open_units()) {
            if (open->connection.name == full_name) unit = open;
        }
        answers.truth("EXIST", old.ok());
        answers.truth("NAMED", true);
        answers.text("NAME", full_name);
    }
    answers.truth("OPENED", unit != nullptr);
    if (unit) return describe(answers, *unit);
    for (const char* keyword : {"ACCESS", "ACTION", "BLANK", "CARRIAGECONTROL", "FORM", "ORGANIZATION", "RECORDTYPE",
                                "SEQUENTIAL", "DIRECT", "KEYED", "FORMATTED", "UNFORMATTED"}) {
        answers.text(keyword, "UNKNOWN");
    }
    answers.number("RECL", 0);
    answers.number("NEXTREC", 0);
}

}  // namespace vms::fortran
