vms_add_suite(vms_test_client)
add_dependencies(mail_tests vmscc)
