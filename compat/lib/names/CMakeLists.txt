vms_folder(USES asts base client wire)
