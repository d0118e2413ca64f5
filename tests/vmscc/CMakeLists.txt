vms_add_suite()
add_dependencies(vmscc_tests vmscc dcl jobctl prtsmb)
