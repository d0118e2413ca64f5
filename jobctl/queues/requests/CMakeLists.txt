vms_folder(USES base queues/model queues/rules wire)
