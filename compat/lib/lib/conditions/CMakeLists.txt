vms_folder(USES base caller sys/conditions sys/messages)
