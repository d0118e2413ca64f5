vms_folder(USES base driver)
