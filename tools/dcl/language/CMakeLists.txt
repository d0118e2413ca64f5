vms_folder(HOT USES base LINKS vms)
