vms_add_suite()
add_dependencies(starlet_tests vms vms32)
target_compile_definitions(starlet_tests PRIVATE LIBRARY_DIRECTORY="${CMAKE_LIBRARY_OUTPUT_DIRECTORY}")

vms_add_reference_test(starlet_reference ${CMAKE_CURRENT_SOURCE_DIR}/check_reference.py ${reference}/abi)
