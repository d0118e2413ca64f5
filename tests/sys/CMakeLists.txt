vms_add_suite(vms_test_client)
add_dependencies(sys_tests vmscc vmsfortran)
