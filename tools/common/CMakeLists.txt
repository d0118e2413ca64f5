vms_folder(USES base LINKS vms vms_version)
