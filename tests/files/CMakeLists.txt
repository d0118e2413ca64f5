vms_add_suite(vms_test_client)
add_dependencies(files_tests vmscc vmsconvert dcl)
