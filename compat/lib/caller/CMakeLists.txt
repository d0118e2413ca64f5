vms_folder(HOT USES asts base caller/memory)
