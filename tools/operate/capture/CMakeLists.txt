vms_folder(USES base common)
