vms_folder(HOT USES base LINKS Boost::headers)
target_compile_definitions(${target} PRIVATE MSGPACK_NO_BOOST)
