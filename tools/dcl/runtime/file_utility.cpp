#include "dcl/runtime/file_utility.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <rmsdef.h>

#include "base/files/file_search.h"
#include "dcl/files/file_names.h"
#include "dcl/language/interrupts.h"

namespace vms::dcl {

std::vector<Operand> FileUtility::find_files(const std::string& defaults, IfMissing if_missing) {
    return find(defaults, if_missing, false);
}

std::vector<Operand> FileUtility::find_inputs(const std::string& defaults, IfMissing if_missing) {
    return find(defaults, if_missing, true);
}

std::vector<Operand> FileUtility::find(const std::string& defaults, IfMissing if_missing, bool takes_streams) {
    const Streams& streams = interpreter_.streams();
    std::vector<Operand> operands;
    FileList list(defaults);
    for (const std::string& name :
         command_.parameters.empty() ? std::vector<std::string>{""} : command_.parameters.front()) {
        const Target target = streams.resolve(name);
        if (target.kind != Target::Kind::file) {
            // SYS$OUTPUT and NL: lead to Linux's device files, which are not for deleting or renaming.
            if (!takes_streams) complain(error(SHR$_SEARCHFAIL, name, RMS$_DEV));
            if (takes_streams)
                operands.push_back({target.kind == Target::Kind::input ? streams.image_input() : target, {}, name});
            continue;
        }
        const FileList::Element element = list.next(name, selection_);
        if (element.files.ok()) {
            for (const FoundFile& file : *element.files)
                operands.push_back({{Target::Kind::file, file.path}, file, file.specification});
        } else if (if_missing.message != 0) {
            complain(error(if_missing.message, element.name, element.files.status(), if_missing.severity));
        } else if (element.files.status() != RMS$_FNF) {
            complain(error(SHR$_SEARCHFAIL, element.name, element.files.status(), if_missing.severity));
        }
    }
    return operands;
}

ImageInput FileUtility::open(const Operand& operand) const {
    if (operand.file.path.empty()) return {interpreter_, operand.target};
    Result<UniqueFd> fd = open_found_file(operand.file, O_RDONLY, FileUse{.sharing = Sharing::writing});
    if (!fd.ok()) throw error(SHR$_OPENIN, operand.name, fd.status());
    return {interpreter_, *std::move(fd)};
}

CommandError FileUtility::error(std::uint32_t message, const std::string& name, Status cause,
                                std::uint32_t severity) const {
    return utility_message(facility_, message, severity, {name}, cause);
}

void FileUtility::complain(const CommandError& error) {
    interpreter_.streams().report(error.lines);
    if (status_.ok() || error.status.severity() > status_.severity()) status_ = inhibited(error.status);
}

void FileUtility::log(std::uint32_t message, const std::vector<FaoValue>& arguments, std::uint32_t severity) const {
    if (command_.has("LOG"))
        interpreter_.streams().report(utility_message(facility_, message, severity, arguments).lines);
}

bool FileUtility::is_confirmed(const Operand& operand) {
    check_interrupt();
    if (!command_.has("CONFIRM") || standing_answer_) return standing_answer_.value_or(true);
    const std::string question = fmt::format("{} {} ? [N]:", command_.spec->name, printable(operand.name));
    const std::string answer = to_upper(trim(interpreter_.streams().ask(question).value_or("QUIT")));
    if (answer.starts_with('A') || answer.starts_with('Q')) standing_answer_ = answer.starts_with('A');
    return standing_answer_.value_or(Value(answer).is_true());
}

std::vector<QualifierSpec> with_file_qualifiers(std::vector<QualifierSpec> qualifiers) {
    qualifiers.push_back({"LOG", Takes::nothing, true, Support::full, "Reports each file."});
    qualifiers.push_back(
        {"CONFIRM", Takes::nothing, true, Support::full, "Asks about each file: YES, NO, ALL or QUIT."});
    return with_selection(std::move(qualifiers));
}

}  // namespace vms::dcl
