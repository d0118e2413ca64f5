vms_folder(USES base driver vmsfortran/syntax)
