vms_add_test_library(vms_test_client client/client.cpp)
target_link_libraries(vms_test_client PUBLIC vms_test_support vms_wire vms)
add_library(failing_fsync MODULE shims/failing_fsync.c)
set_target_properties(failing_fsync PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/suites)
add_dependencies(vms_test_client failing_fsync jobctl vms-job dcl prtsmb)

vms_add_suite(vms_test_client jobctl_parts)
