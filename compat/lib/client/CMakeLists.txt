vms_folder(USES asts base caller wire)
