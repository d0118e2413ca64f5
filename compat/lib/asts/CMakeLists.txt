vms_folder(HOT USES base caller/memory)
