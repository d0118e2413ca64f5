vms_folder(USES base caller client names process wire)
