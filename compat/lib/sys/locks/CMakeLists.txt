vms_folder(USES asts base caller client io sys/events wire)
