vms_folder(
  HOT OBJECTS
  USES asts base caller caller/memory io lib/conditions names rms sys/conditions sys/io sys/messages sys/rms wire)
target_compile_definitions(${target} PRIVATE VMS_POINTER_BITS=32)
