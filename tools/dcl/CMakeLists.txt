vms_sources(sources language runtime commands lexicals)
add_library(vms_dcl STATIC ${sources})
target_link_libraries(vms_dcl PUBLIC vms_tools)

add_executable(dcl main.cpp batch_job.cpp)
target_link_libraries(dcl PRIVATE vms_dcl)
