vms_folder(USES base caller sys/io sys/process sys/queues wire)
