vms_add_suite()
add_dependencies(starlet_tests vms vms32)
target_compile_definitions(starlet_tests PRIVATE LIBRARY_DIRECTORY="${CMAKE_LIBRARY_OUTPUT_DIRECTORY}")

# The reference values are no part of the project, so this runs only where they lie beside it.
set(reference ${PROJECT_SOURCE_DIR}/../shared/abi)
if(EXISTS ${reference})
  add_test(NAME starlet_reference
           COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/check_reference.py ${reference})
endif()
