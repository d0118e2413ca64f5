vms_sources(sources language runtime commands lexicals)
add_library(vms_dcl STATIC ${sources})
target_include_directories(vms_dcl PUBLIC ..)
target_link_libraries(vms_dcl PUBLIC vms_base vms)

add_executable(dcl main.cpp batch_job.cpp)
target_compile_definitions(dcl PRIVATE VMS_VERSION="${PROJECT_VERSION}")
target_link_libraries(dcl PRIVATE vms_dcl)
