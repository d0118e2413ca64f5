#include <fmt/core.h>
#include <rmsdef.h>

#include <algorithm>

#include "dcl/commands/commands.h"
#include "dcl/files/file_names.h"
#include "dcl/language/protection.h"
#include "dcl/language/times.h"
#include "dcl/runtime/file_utility.h"
#include "dcl/system/identifiers.h"

namespace vms::dcl {
namespace {

constexpr std::size_t column_width = 20;

std::string counted(std::uint64_t count, std::string_view one, std::string_view many) {
    return fmt::format("{} {}", count, count == 1 ? one : many);
}

struct Totals {
    std::uint64_t files = 0;
    std::uint64_t used = 0;
    std::uint64_t allocated = 0;
};

class Listing {
public:
    Listing(const Streams& streams, const Command& command) : streams_(streams), command_(command) {
        if (command.has("SIZE"))
            size_ = choose_keyword(command.value("SIZE").value_or("USED"), {"USED", "ALLOCATION", "ALL"});
        if (command.has("DATE"))
            date_ = choose_keyword(command.value("DATE").value_or("CREATED"), {"CREATED", "MODIFIED", "ALL"});
        const bool has_details = !size_.empty() || !date_.empty() || command.has("OWNER") || command.has("PROTECTION");
        columns_ = has_details || command.negates("HEADING") ? 1 : positive("COLUMNS", 4);
        most_versions_ = positive("VERSIONS", INT32_MAX);
    }

    void add(const Operand& file) {
        const std::size_t name_start = name_offset(file.name);
        const std::string unversioned = file.name.substr(0, file.name.rfind(';'));
        versions_ = std::exchange(last_name_, unversioned) == unversioned ? versions_ + 1 : 1;
        if (versions_ > most_versions_) return;
        if (file.name.substr(0, name_start) != directory_) begin_directory(file.name.substr(0, name_start));
        const FileFacts facts = FileFacts::of(file.file.path).value_or(FileFacts{});
        for (Totals* totals : {&here_, &everywhere_}) {
            *totals = {totals->files + 1, totals->used + facts.blocks(), totals->allocated + facts.allocated_blocks};
        }
        if (!command_.has("TOTAL") && !command_.has("GRAND_TOTAL")) {
            add_entry(command_.negates("HEADING") ? file.name : file.name.substr(name_start), details_of(facts));
        }
    }

    void finish() {
        end_directory();
        if (!command_.has("GRAND_TOTAL") && (directories_ < 2 || command_.negates("TRAILING"))) return;
        streams_.print("");
        streams_.print(fmt::format("Grand total of {}, {}.", counted(directories_, "directory", "directories"),
                                   text_of(everywhere_)));
    }

private:
    [[nodiscard]] std::size_t positive(std::string_view qualifier, std::int32_t otherwise) const {
        const std::optional<std::string> text = command_.value(qualifier);
        const std::int32_t number = text ? parse_number(*text) : otherwise;
        if (number < 1) refuse_value(Facility::directory, qualifier, *text);
        return number;
    }

    [[nodiscard]] std::string sizes(std::uint64_t used, std::uint64_t allocated) const {
        return size_ == "ALL" ? fmt::format("{}/{}", used, allocated)
                              : std::to_string(size_ == "USED" ? used : allocated);
    }

    [[nodiscard]] std::string text_of(const Totals& totals) const {
        const std::string blocks = sizes(totals.used, totals.allocated);
        return counted(totals.files, "file", "files") +
               (size_.empty() ? "" : fmt::format(", {} block{}", blocks, blocks == "1" ? "" : "s"));
    }

    [[nodiscard]] std::string details_of(const FileFacts& facts) const {
        std::string text;
        if (!size_.empty())
            text += fmt::format("{:>{}}", sizes(facts.blocks(), facts.allocated_blocks), size_ == "ALL" ? 15 : 8);
        if (date_ == "CREATED" || date_ == "ALL") text.append("  ").append(time_text(facts.created));
        if (date_ == "MODIFIED" || date_ == "ALL") text.append("  ").append(time_text(facts.modified));
        if (command_.has("OWNER")) text += fmt::format("  {:20}", uic_text(uic_of(facts.owner)));
        if (command_.has("PROTECTION"))
            text += fmt::format("  ({})", protection_text(facts.protection(), file_accesses, ProtectionStyle::columns));
        return text;
    }

    void add_entry(const std::string& name, const std::string& details) {
        const std::size_t start = line_.empty() ? 0 : (line_.size() / column_width + 1) * column_width;
        if (start > 0 && (start + name.size()) / column_width >= columns_) {
            end_line();
        } else {
            line_.resize(start, ' ');
        }
        line_ += name;
        if (details.empty()) return;
        if (line_.size() >= column_width) end_line();
        line_.resize(column_width, ' ');
        line_ += details;
    }

    void end_line() {
        if (!line_.empty()) streams_.print(std::exchange(line_, ""));
    }

    void begin_directory(const std::string& name) {
        end_directory();
        directory_ = name;
        ++directories_;
        if (command_.negates("HEADING") || command_.has("GRAND_TOTAL")) return;
        streams_.print("");
        streams_.print("Directory " + name);
        if (!command_.has("TOTAL")) streams_.print("");
    }

    void end_directory() {
        end_line();
        const Totals totals = std::exchange(here_, {});
        if (totals.files == 0 || command_.negates("TRAILING") || command_.has("GRAND_TOTAL")) return;
        streams_.print("");
        streams_.print(fmt::format("Total of {}.", text_of(totals)));
    }

    const Streams& streams_;
    const Command& command_;
    std::string_view size_;
    std::string_view date_;
    std::size_t columns_;
    std::size_t most_versions_;

    std::string directory_;
    std::string last_name_;
    std::string line_;
    std::size_t versions_ = 0;
    std::uint64_t directories_ = 0;
    Totals here_;
    Totals everywhere_;
};

Completion directory(Interpreter& interpreter, const Command& command) {
    Streams& streams = interpreter.streams();
    Listing listing(streams, command);
    FileUtility utility(interpreter, command, Facility::directory);
    const std::vector<Operand> files = utility.find_files("*.*;*", {0, STS$K_ERROR});
    const Streams::Redirection redirection = redirect_output(streams, command);
    if (files.empty() && utility.completion().status.ok()) {
        throw CommandError{inhibited(with_severity(RMS$_FNF, STS$K_WARNING)),
                           utility_message(Facility::directory, SHR$_NOFILES, STS$K_WARNING).lines};
    }
    utility.for_each(files, [&](const Operand& file) { listing.add(file); });
    if (!files.empty()) listing.finish();
    return utility.completion();
}

}  // namespace

std::vector<CommandSpec> directory_commands() {
    return {utility(
        {"DIRECTORY",
         directory,
         "Lists files.",
         {optional(Form::file_list)},
         with_absent(
             with_selection(
                 {flag("BRIEF").about("Names only."), valued("COLUMNS").about("Names to a line; by default 4."),
                  negatable("DATE", Takes::optional_value).about("Shows when each was CREATED, MODIFIED, or ALL."),
                  flag("GRAND_TOTAL").about("Only the total of all directories."),
                  negatable("HEADING").about("/NOHEADING gives full names instead."), output_qualifier,
                  negatable("OWNER").about("Shows the owner."), negatable("PROTECTION").about("Shows the protection."),
                  negatable("SIZE", Takes::optional_value).about("Shows the blocks USED, the ALLOCATION, or ALL."),
                  flag("TOTAL").about("Only each directory's total."),
                  negatable("TRAILING").about("/NOTRAILING leaves out the totals."),
                  valued("VERSIONS").about("How many versions of each file.")}),
             "ACL FILE_ID FULL PAGE PRINTER SECURITY SELECT WIDTH")})};
}

}  // namespace vms::dcl
