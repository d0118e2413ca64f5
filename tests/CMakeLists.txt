pkg_check_modules(cppunit REQUIRED IMPORTED_TARGET cppunit)

# Tests are not worth optimising, and compile in half the time without it.
add_compile_options(-O0)

vms_sources(support_sources support)
add_library(vms_test_support STATIC ${support_sources})
target_include_directories(vms_test_support PUBLIC .)
target_compile_definitions(vms_test_support PRIVATE VMS_SOURCE_DIRECTORY="${PROJECT_SOURCE_DIR}")
target_link_libraries(vms_test_support PUBLIC vms_base PkgConfig::cppunit)

# Makes a suite of the *.cpp files in the current folder, linked with the given libraries.
# Link vms_model to reach the library's insides, or vms to use it as a program does.
function(vms_add_suite)
  cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${name}_tests ${sources})
  target_link_libraries(${name}_tests PRIVATE vms_test_support ${ARGN})
  set_target_properties(${name}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/suites)
  add_test(NAME ${name} COMMAND ${name}_tests)
endfunction()

vms_add_subdirectories()
