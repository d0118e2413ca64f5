vms_folder(USES base caller client io names process sys/events wire)
