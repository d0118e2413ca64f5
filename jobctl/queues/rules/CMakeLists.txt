vms_folder(USES base queues/model wire)
