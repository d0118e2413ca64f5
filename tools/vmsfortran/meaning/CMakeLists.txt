vms_folder(USES base driver vmsfortran/source vmsfortran/syntax wire)
