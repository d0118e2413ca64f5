vms_folder(USES asts base caller caller/memory names sys/events wire)
