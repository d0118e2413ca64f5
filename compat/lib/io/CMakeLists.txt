vms_folder(USES asts base caller caller/memory client names sys/events wire)
