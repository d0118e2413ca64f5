vms_folder(USES base caller)
