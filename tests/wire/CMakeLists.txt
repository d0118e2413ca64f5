vms_add_suite(vms_wire)
