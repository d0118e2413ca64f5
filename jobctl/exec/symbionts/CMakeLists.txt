vms_folder(USES base exec/loop queues/model sockets wire)
