vms_sources(sources .)
add_library(vms_driver STATIC ${sources})
target_link_libraries(vms_driver PUBLIC vms_tools)
add_dependencies(vms_driver vms32 vms32_start)
