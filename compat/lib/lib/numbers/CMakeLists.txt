vms_folder(USES base caller lib/conditions)
