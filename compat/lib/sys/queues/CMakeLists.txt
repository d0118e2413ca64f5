vms_folder(HOT USES asts base caller client names sys/events wire)
