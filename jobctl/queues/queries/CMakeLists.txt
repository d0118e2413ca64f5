vms_folder(HOT USES base queues/model queues/requests queues/rules wire)
