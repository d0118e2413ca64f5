vms_folder(USES sys/conditions)
