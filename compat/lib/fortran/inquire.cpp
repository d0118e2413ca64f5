#include <algorithm>
#include <array>
#include <filesystem>

#include "base/files/file_spec.h"
#include "base/files/files.h"
#include "fortran/units.h"
#include "names/file_names.h"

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

constexpr std::size_t usual_formatted_size = 133;

void describe_records(const Answers& answers, const Connection& file) {
    answers.text("CARRIAGECONTROL", file.carriage_control);
    answers.text("ORGANIZATION", file.organization);
    answers.text("RECORDTYPE", file.record_type.empty() ? "VARIABLE" : file.record_type);
    answers.yes_or_no("SEQUENTIAL", true);
    answers.yes_or_no("DIRECT", file.organization == "RELATIVE" ||
                                    (file.organization == "SEQUENTIAL" && file.record_type == "FIXED"));
    answers.yes_or_no("KEYED", file.organization == "INDEXED");
}

/// RECL is then in bytes: the size of its records, or of the longest one.
void describe_closed_file(const Answers& answers, const Specifiers& asked) try {
    const std::array keywords{"CARRIAGECONTROL", "ORGANIZATION", "RECORDTYPE", "SEQUENTIAL", "DIRECT", "KEYED", "RECL"};
    if (std::ranges::none_of(keywords, [&](const char* each) { return asked.has(each); })) return;
    Connection file{.name = asked.name("FILE"),
                    .default_name = default_name(asked),
                    .status = "OLD",
                    .access = "SEQUENTIAL",
                    .is_read_only = true,
                    .is_shared = true};
    std::unique_ptr<Records> records = open_keyed_file(file);
    if (!records) records = open_rms_file(file);
    if (file.organization.empty()) file.organization = "SEQUENTIAL";
    describe_records(answers, file);
    if (file.record_size == 0 && asked.has("RECL")) {
        while (const std::optional<std::string> record = records->get())
            file.record_size = std::max(file.record_size, record->size());
    }
    answers.number("RECL", static_cast<std::int64_t>(file.record_size));
} catch (const Failure&) {
    return;  // What cannot be opened stays unknown.
} catch (const IoFailure&) {
    return;
}

void describe(const Answers& answers, const Unit& unit) {
    const Connection& file = unit.connection;
    describe_records(answers, file);
    answers.truth("NAMED", file.status != "SCRATCH");
    answers.text("NAME", file.name);
    answers.number("NUMBER", file.number);
    answers.text("ACCESS", file.access == "APPEND" ? "SEQUENTIAL" : file.access);
    answers.text("ACTION", file.is_read_only ? "READ" : "READWRITE");
    answers.text("BLANK", !file.is_formatted ? "UNKNOWN" : file.takes_blanks_as_zeros ? "ZERO" : "NULL");
    answers.text("FORM", file.is_formatted ? "FORMATTED" : "UNFORMATTED");
    answers.yes_or_no("FORMATTED", file.is_formatted);
    answers.yes_or_no("UNFORMATTED", !file.is_formatted);
    const std::size_t size = file.record_size == 0 && file.is_formatted ? usual_formatted_size : file.record_size;
    answers.number("RECL", static_cast<std::int64_t>(size / (file.is_formatted ? 1 : 4)));
    answers.number("NEXTREC", file.access == "DIRECT" ? unit.next_record : 0);
}

}  // namespace

void inquire(const Specifiers& specifiers) {
    const Answers answers(specifiers);
    std::shared_ptr<Unit> unit;
    bool is_disk_file = false;
    if (specifiers.has("UNIT")) {
        unit = find_unit(static_cast<int>(specifiers.number("UNIT")));
        answers.truth("EXIST", specifiers.number("UNIT") >= 0);
        answers.truth("NAMED", false);
    } else {
        const std::string name = specifiers.name("FILE");
        const Result<FoundFile> old = look_up_file(name, {default_name(specifiers)}, translate_for_open);
        const Result<NewFile> place = name_new_file(name, {default_name(specifiers)}, translate_for_open);
        const std::string full_name = old.ok()     ? old->specification
                                      : place.ok() ? to_specification(place->path, place->disk)
                                                   : name;
        for (const auto& [number, open] : open_units()) {
            if (open->connection.name == full_name || (old.ok() && is_connected_to(open->connection, old->path)))
                unit = open;
        }
        std::error_code ignored;
        is_disk_file = old.ok() && std::filesystem::is_regular_file(old->path, ignored);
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
    if (is_disk_file) describe_closed_file(answers, specifiers);
}

}  // namespace vms::fortran
