vms_folder(USES asts base caller caller/memory sys/messages)
