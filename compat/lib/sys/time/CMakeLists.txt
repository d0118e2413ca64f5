vms_folder(USES asts base caller sys/events sys/messages)
