#include <rmsdef.h>

#include <cerrno>
#include <map>

#include "base/files/file_spec.h"
#include "base/files/versions.h"
#include "common/logical_names.h"
#include "dcl/commands/commands.h"
#include "dcl/runtime/file_utility.h"

namespace vms::dcl {
namespace {

/// Of the specification, or of what it stands for if it is a logical name.
std::string version_in(const std::string& specification) {
    const std::vector<std::string> values = translate(specification);
    const Result<FileSpec> fields = parse_file_spec(values.empty() ? specification : values.front());
    return fields.ok() ? fields->version : "";
}

Status remove_directory(const std::string& path) {
    if (rmdir(path.c_str()) == 0 || (errno == ENOTDIR && unlink(path.c_str()) == 0)) return SS$_NORMAL;
    return errno == ENOTEMPTY ? Status{SS$_DIRNOTEMPTY} : file_error_status(errno);
}

/// Returns how many were deleted.
std::int64_t delete_all(FileUtility& utility, const std::vector<Operand>& operands, std::uint32_t done,
                        std::uint32_t failed) {
    std::int64_t files = 0;
    std::int64_t total_blocks = 0;
    utility.for_each(operands, [&](const Operand& operand) {
        const Result<std::string> path = locate_file(operand.file);
        const FileFacts facts = FileFacts::of(path.ok() ? *path : "").value_or(FileFacts{});
        const Status status = S_ISDIR(facts.mode) ? remove_directory(*path) : delete_file(operand.file);
        if (!status.ok()) throw utility.error(failed, operand.name, status, STS$K_WARNING);
        const auto blocks = static_cast<std::int64_t>(facts.blocks());
        utility.log(done, {operand.name, blocks});
        total_blocks += blocks;
        ++files;
    });
    if (files > 1) utility.log(SHR$_TOTAL, {files, total_blocks});
    return files;
}

Completion delete_files(Interpreter& interpreter, const Command& command) {
    for (const std::string& name : command.parameters.front()) {
        if (!is_linux_path(name) && version_in(name).empty())
            throw utility_message(Facility::deletion, SHR$_DELVER, STS$K_ERROR);
    }
    FileUtility utility(interpreter, command, Facility::deletion);
    delete_all(utility, utility.find_files("", {}), SHR$_FILDEL, SHR$_FILNOTDEL);
    return utility.completion();
}

Completion purge(Interpreter& interpreter, const Command& command) {
    const std::string keep_text = command.value("KEEP").value_or("1");
    const std::int32_t keep = parse_number(keep_text);
    if (keep < 1) refuse_value(Facility::purge, "KEEP", keep_text);
    for (const std::string& name :
         command.parameters.empty() ? std::vector<std::string>() : command.parameters.front()) {
        if (!version_in(name).empty()) throw utility_message(Facility::purge, SHR$_PURGEVER, STS$K_ERROR);
    }
    FileUtility utility(interpreter, command, Facility::purge);
    std::vector<Operand> operands = utility.find_files("*.*;*", {0});
    // Ages come from the directory, so that a selection or a name given twice cannot make the newest look old.
    std::map<std::string, std::vector<std::string>> doomed;
    std::erase_if(operands, [&](const Operand& operand) {
        const VersionedPath path(operand.file.path);
        if (!path.version) return true;
        const auto [older, is_new] = doomed.try_emplace(path.plain());
        if (is_new) {
            const std::vector<std::string> all = Versions(path).newest_first();
            older->second.assign(all.begin() + std::min<std::size_t>(keep, all.size()), all.end());
        }
        return std::erase(older->second, operand.file.path) == 0;
    });
    if (delete_all(utility, operands, SHR$_FILPURG, SHR$_FILNOTPUR) == 0) utility.log(SHR$_NOFILPURG, {});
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
