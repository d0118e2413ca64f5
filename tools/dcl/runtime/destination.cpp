#include "dcl/runtime/destination.h"

#include "base/files/file_search.h"
#include "base/files/output_names.h"
#include "base/files/versions.h"
#include "common/logical_names.h"

namespace vms::dcl {

Destination::Destination(const std::string& text, Facility facility, Use use)
    : text_(as_place(text)), facility_(facility), use_(use) {
    const Result<ParsedName> parsed = parse_name(text_, {}, translate_file_name);
    if (!parsed.ok()) return;
    const Expansion& own = parsed->expansion;
    keeps_name_ = (!own.given.name || own.name == "*") && (!own.given.type || own.type == "*");
    is_many_ = parsed->is_wild || keeps_name_;
    has_version_ = own.given.version;
}

bool Destination::maximizes_version_of(const Operand& input) const {
    return use_ == Use::new_file && keeps_name_ && !has_version_ && !input.file.has_wild_version &&
           input.file.version <= last_version;
}

Expansion Destination::meaning_for(const Operand& input) const try {
    FoundFile original = input.file;
    original.has_wild_version &= is_many_ && use_ == Use::new_file;
    Expansion output = expand_output(text_, {}, translate_file_name, original, OutputPlace::process_default);
    if (maximizes_version_of(input)) output.version = input.file.version;
    return output;
} catch (const Failure& failure) {
    refuse_file(SHR$_OPENOUT, text_, failure.status, facility_);
}

NewFile Destination::new_file_for(const Operand& input) const {
    const Result<NewFile> file = name_new_file(meaning_for(input));
    if (!file.ok()) refuse_for(input, file.status());
    return *file;
}

Result<FoundFile> Destination::existing_for(const Operand& input) const {
    const Expansion first = meaning_for(input);
    Result<FoundFile> file = look_up_file({first}, Naming::in_full);
    if (file.ok() || is_linux_path(text_)) return file;
    // It may be further on in a search list.
    Result<FoundFile> later = look_up_file(text_, {name_specification(first.file_name())}, translate_file_name);
    return later.ok() ? later : file;
}

void Destination::refuse_for(const Operand& input, Status cause) const try {
    refuse_file(SHR$_OPENOUT, is_linux_path(text_) ? text_ : parse_name({meaning_for(input)}).text(), cause, facility_);
} catch (const Failure&) {
    refuse_file(SHR$_OPENOUT, text_, cause, facility_);
}

}  // namespace vms::dcl
