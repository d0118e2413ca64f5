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

# Builds a program with vmscc. Further arguments are its options.
function(vms_add_legacy_program target output source)
  cmake_path(ABSOLUTE_PATH source)
  add_custom_command(
    OUTPUT ${output}
    COMMAND vmscc -O -g ${ARGN} -o ${output} ${source}
    DEPENDS ${source} vmscc vms32_start)
  add_custom_target(${target} DEPENDS ${output})
endfunction()

vms_add_subdirectories()

# The conformance kits are no part of the project, so they run only where they lie beside it.
set(kits ${PROJECT_SOURCE_DIR}/../shared/conformance)
if(EXISTS ${kits})
  set(run_services Python3::Interpreter -B ${kits}/run-services --bin ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
  add_test(NAME conformance_services COMMAND ${run_services} ${kits}/services.cases)
  add_test(NAME conformance_services_native COMMAND ${run_services} --cc-flags --native ${kits}/services.cases)
endif()
