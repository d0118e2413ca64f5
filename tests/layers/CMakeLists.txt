get_property(layers GLOBAL PROPERTY VMS_LAYERS)
file(CONFIGURE OUTPUT layers.txt CONTENT "${layers}")

vms_add_suite()
target_compile_definitions(layers_tests PRIVATE LAYERS="${CMAKE_CURRENT_BINARY_DIR}/layers.txt")
