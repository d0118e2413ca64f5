vms_folder(PROGRAM vmscobol USES base driver)
add_dependencies(vmscobol vmscc)
