vms_folder(PROGRAM vmsfortran USES base driver vmsfortran/meaning vmsfortran/source vmsfortran/syntax wire)
add_dependencies(vmsfortran vmscc)
