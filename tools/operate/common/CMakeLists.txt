vms_folder(USES base)
