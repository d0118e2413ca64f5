vms_folder(HOT USES caller lib/conditions sys/messages)
