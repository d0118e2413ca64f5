pkg_check_modules(config REQUIRED IMPORTED_TARGET libconfig++)

vms_add_folders(${CMAKE_CURRENT_SOURCE_DIR})
