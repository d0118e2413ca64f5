vms_add_suite(vms_test_client)
add_dependencies(lib_tests vmscc vmsfortran)
target_compile_definitions(lib_tests PRIVATE LIBRARY_DIRECTORY="${CMAKE_LIBRARY_OUTPUT_DIRECTORY}")

set(scenarios ${CMAKE_CURRENT_BINARY_DIR}/scenarios)
add_executable(scenarios_native legacy/scenarios.c)
target_link_libraries(scenarios_native PRIVATE vms)
set_target_properties(scenarios_native PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
add_dependencies(lib_tests scenarios_native)
target_compile_definitions(lib_tests PRIVATE SCENARIOS="${scenarios}")

vms_add_legacy_program(scenarios_by_vmscc ${scenarios}_vms legacy/scenarios.c)
add_dependencies(lib_tests scenarios_by_vmscc)
