vms_sources(sources .)
add_executable(vmscobol ${sources})
target_link_libraries(vmscobol PRIVATE vms_driver)
add_dependencies(vmscobol vmscc)
