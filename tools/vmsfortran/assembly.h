#pragma once

#include <string>

#include "driver/workspace.h"

namespace vms::cc::fortran {

/// gfortran's assembly for a source file and that of its glue, which is in C, as one file.
std::string complete_assembly(Workspace& workspace, std::string assembly, const std::string& glue);

}  // namespace vms::cc::fortran
