vms_folder()
