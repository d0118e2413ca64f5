vms_add_suite(vms_test_client)
add_dependencies(operate_tests vms-operate vmscc vmsconvert vmsscan)
