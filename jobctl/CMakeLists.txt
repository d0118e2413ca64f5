find_package(SQLite3 REQUIRED)
# Only its headers: a cluster loads the library when it starts.
pkg_check_modules(libpq REQUIRED libpq)
find_library(VMSCOMPAT_ZMQ_LIBRARY zmq REQUIRED)
pkg_check_modules(config REQUIRED IMPORTED_TARGET libconfig++)

vms_add_folders(${CMAKE_CURRENT_SOURCE_DIR})
