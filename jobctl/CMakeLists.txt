find_package(SQLite3 REQUIRED)
pkg_check_modules(config REQUIRED IMPORTED_TARGET libconfig++)

vms_sources(sources queues store exec server)
add_library(jobctl_parts STATIC ${sources})
target_include_directories(jobctl_parts PUBLIC .)
target_link_libraries(jobctl_parts PUBLIC vms_wire SQLite::SQLite3 PkgConfig::config)
