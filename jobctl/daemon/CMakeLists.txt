vms_folder(PROGRAM jobctl USES base base/options cluster config exec/loop exec/notices exec/run_files server store)
