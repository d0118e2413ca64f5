vms_folder(USES base caller client io names process wire)
