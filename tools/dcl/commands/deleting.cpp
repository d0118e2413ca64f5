#include <rmsdef.h>

#include <set>
#include <utility>

#include "base/files/file_search.h"
#include "base/files/versioned_path.h"
#include "common/logical_names.h"
#include "dcl/commands/commands.h"
#include "dcl/runtime/file_utility.h"

namespace vms::dcl {
namespace {

/// Itself, or by a logical name. Nothing for one that is wrong in any case.
std::optional<bool> has_version(const std::string& specification) {
    const Result<ParsedName> parsed = parse_name(specification, {}, translate_file_name);
    return parsed.ok() ? std::optional(parsed->expansion.given.version) : std::nullopt;
}

/// Returns how many were deleted.
std::int64_t delete_all(FileUtility& utility, const std::vector<Operand>& operands, std::uint32_t done,
                        std::uint32_t failed, Status (*erase)(const BoundFile&)) {
    std::int64_t files = 0;
    std::int64_t total_blocks = 0;
    utility.for_each(operands, [&](const Operand& operand) {
        const Status status = erase(operand.file);
        if (!status.ok()) throw utility.error(failed, operand.name, status, STS$K_WARNING);
        const auto blocks = static_cast<std::int64_t>(operand.file.blocks);
        utility.log(done, {operand.name, blocks});
        total_blocks += blocks;
        ++files;
    });
    if (files > 1) utility.log(SHR$_TOTAL, {files, total_blocks});
    return files;
}

Completion delete_files(Interpreter& interpreter, const Command& command) {
    for (const std::string& name : command.parameters.front()) {
        if (!is_linux_path(name) && has_version(name) == false)
            throw utility_message(Facility::deletion, SHR$_DELVER, STS$K_ERROR);
    }
    FileUtility utility(interpreter, command, Facility::deletion);
    delete_all(utility, utility.find_files("", {}), SHR$_FILDEL, SHR$_FILNOTDEL, erase_file);
    return utility.completion();
}

/// Another process may have deleted the newer versions since they were counted.
Status purge_version(const BoundFile& file) {
    const Result<std::string> path = locate_file(file);
    return path.ok() && VersionedPath(*path).version ? erase_file(file) : SS$_NORMAL;
}

Completion purge(Interpreter& interpreter, const Command& command) {
    const std::string keep_text = command.value("KEEP").value_or("1");
    const std::int32_t keep = parse_number(keep_text);
    if (keep < 1) refuse_value(Facility::purge, "KEEP", keep_text);
    for (const std::string& name :
         command.parameters.empty() ? std::vector<std::string>() : command.parameters.front()) {
        if (has_version(name) == true) throw utility_message(Facility::purge, SHR$_PURGEVER, STS$K_ERROR);
    }
    FileUtility utility(interpreter, command, Facility::purge);
    std::vector<Operand> operands = utility.find_files("*.*;*", {0});
    // Ages come from the directory, so that a selection or a name given twice cannot make the newest look old.
    std::set<std::string> doomed;
    std::erase_if(operands, [&](const Operand& operand) {
        return std::cmp_less(operand.file.age, keep) || !doomed.insert(operand.file.path).second;
    });
    if (delete_all(utility, operands, SHR$_FILPURG, SHR$_FILNOTPUR, purge_version) == 0)
        utility.log(SHR$_NOFILPURG, {});
    return utility.completion();
}

}  // namespace

std::vector<CommandSpec> deleting_commands() {
    return {
        utility({"DELETE",
                 delete_files,
                 "Deletes files. Each needs a version: ; for the newest, or ;* for all.",
                 {{Form::file_list}},
                 with_absent(with_file_qualifiers({}), "ERASE TREE")}),
        utility({"PURGE",
                 purge,
                 "Deletes all but the newest versions of files.",
                 {optional(Form::file_list)},
                 with_absent(with_file_qualifiers({valued("KEEP").about("How many versions stay; by default 1.")}),
                             "ERASE")}),
    };
}

}  // namespace vms::dcl
