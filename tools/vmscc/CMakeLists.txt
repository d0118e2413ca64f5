vms_folder(PROGRAM vmscc USES base driver vmscc/dialect)
