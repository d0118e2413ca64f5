vms_folder(HOT USES base wire)
