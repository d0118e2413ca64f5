vms_sources(sources .)
add_executable(vmscc ${sources})
target_link_libraries(vmscc PRIVATE vms_driver)
