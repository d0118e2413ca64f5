vms_folder(PROGRAM compatibility_page USES base catalogue dcl/commands dcl/lexicals wire)
set_target_properties(compatibility_page PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/suites)
