#pragma once

namespace vms::fortran {

/// The numbers that vmsfortran gives to the unit `*`.
constexpr int standard_output_unit = -1;
constexpr int standard_input_unit = -4;

}  // namespace vms::fortran
