vms_sources(sources .)
add_executable(vmsfortran ${sources})
target_link_libraries(vmsfortran PRIVATE vms_driver)
add_dependencies(vmsfortran vmscc)
