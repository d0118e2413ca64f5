vms_add_subdirectories()
