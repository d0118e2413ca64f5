vms_folder(USES base caller caller/memory wire)
