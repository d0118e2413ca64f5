#include "dcl/files/default_directory.h"

#include <starlet.h>
#include <sys/stat.h>

#include "common/call_arguments.h"
#include "common/logical_names.h"
#include "dcl/language/errors.h"

namespace vms::dcl {
namespace {

void set_default_again() {
    const std::optional<DefaultRecord> record = DefaultRecord::read(translate_file_name);
    const Result<LogicalName> own = look_up(default_device_name, default_tables, PSL$C_SUPER);
    if (!record || !own.ok() || own->values.empty()) return;
    (void)set_default_directory((own->values.size() == 1 ? own->values.front().text : "") +
                                directory_field(record->directory));
}

}  // namespace

ProcessDefault current_default() try {
    return ProcessDefault::current(translate_file_name);
} catch (const Failure& failure) {
    refuse(failure.status);
}

std::string default_directory() {
    const ProcessDefault current = current_default();
    return current.device + current.directory;
}

Status set_default_directory(const std::string& specification) {
    auto argument = describe(specification);
    const Status status = sys$setddir(&argument, nullptr, nullptr);
    return status.ok() ? CLI$_NORMAL : status;
}

DefaultAroundImage::DefaultAroundImage() {
    struct stat here {};
    const std::optional<DefaultRecord> record = DefaultRecord::read(translate_file_name);
    if (record && record->holds && stat(".", &here) == 0 && here.st_nlink == 0) set_default_again();
    record_ = translate_file_name(default_record_name);
}

void DefaultAroundImage::follow_image() const {
    (void)delete_name(default_record_name, tables_holding(default_record_name), PSL$C_USER);
    if (translate_file_name(default_record_name) != record_) set_default_again();
}

}  // namespace vms::dcl
