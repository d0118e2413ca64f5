vms_add_suite(vms)
