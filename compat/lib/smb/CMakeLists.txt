vms_folder(USES asts base caller client names wire)
