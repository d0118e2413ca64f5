vms_folder(OBJECTS USES base caller names)
