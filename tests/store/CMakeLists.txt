vms_add_suite(jobctl_parts)
