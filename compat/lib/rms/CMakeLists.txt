vms_folder(HOT USES asts base client sys/queues wire)
