vms_add_suite(vms_dcl)
add_dependencies(dcl_tests dcl)
