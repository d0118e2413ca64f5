#pragma once

#include "vmsfortran/meaning/unit.h"
#include "vmsfortran/source/source_reader.h"

namespace vms::cc::fortran {

struct Translation {
    Words errors;
    std::string fortran;  ///< In free form, with line markers that lead to the original.
    std::string glue;     ///< C.
    std::map<std::string, std::string> renames;
};

Translation translate_statements(const std::vector<Statement>& statements, const Dialect& dialect);

}  // namespace vms::cc::fortran
