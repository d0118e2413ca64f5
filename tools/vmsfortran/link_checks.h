#pragma once

#include "vmsfortran/meaning/unit.h"

namespace vms::cc::fortran {

/// Has the linker catch a name that would quietly lead to another routine than on OpenVMS.
void add_link_checks(SourceFile& file);

}  // namespace vms::cc::fortran
