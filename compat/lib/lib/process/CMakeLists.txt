vms_folder(USES asts base caller process sys/conditions sys/events)
