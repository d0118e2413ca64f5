vms_folder(USES base caller lib/conditions names process wire)
