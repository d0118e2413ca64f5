vms_folder(USES base exec/loop exec/run_files)
