vms_folder(USES base wire)
