vms_folder(USES caller names sys/names)
