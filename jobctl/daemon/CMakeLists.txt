vms_folder(
  PROGRAM jobctl
  USES base base/options cluster config exec/batch exec/loop exec/notices exec/run_files server store wire)
