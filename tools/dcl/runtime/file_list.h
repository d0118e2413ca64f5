#pragma once
#include "dcl/runtime/file_names.h"
#include "dcl/runtime/file_search.h"
namespace vms::dcl {
struct FileSelection {
    explicit FileSelection(const Command&) {}
};
inline std::vector<QualifierSpec> with_selection(std::vector<QualifierSpec> q) { return q; }
class FileList {
public:
    explicit FileList(std::string defaults) : defaults_(std::move(defaults)) {}
    struct Element {
        std::string name;
        Result<std::vector<std::string>> paths;
    };
    Element next(const std::string& s, const FileSelection&) {
        return {expanded_name(s, defaults_), search_files(s, defaults_)};
    }

private:
    std::string defaults_;
};
}  // namespace vms::dcl
