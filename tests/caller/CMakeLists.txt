vms_add_suite(vms_model)
